package dev.crease.internal.flow;

import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.internal.results.Counts;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.TravelTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes and reads the members of a flow's result. Readers throw {@link Data.Mismatch}. */
public final class FlowResults {
  public static final String ARCS = "arcs";

  /** For an infeasible problem: prices at which the demands need more than the arcs can carry. */
  public static final String BOTTLENECKS = "bottlenecks";

  /** For an infeasible problem: nodes into which more must go than can. */
  public static final String CUT = "cut";

  public static final String UNMET = "unmet";

  /** For an unbounded problem: flows round cycles, which can grow for ever at a gain. */
  public static final String RAY = "ray";

  /** An amount that does not reach a node, when as much as possible is delivered. */
  public record Shortfall(String commodity, String to, double amount) {}

  private FlowResults() {}

  /** The member {@link #ARCS}. The prices may be none. */
  public static Data arcs(FlowProblem problem, List<ArcFlow> flows, List<ArcPrice> prices) {
    return new Data.Items(
        IntStream.range(0, flows.size())
            .mapToObj(
                a ->
                    entry(
                        problem.arcs().get(a),
                        flows.get(a),
                        prices.isEmpty() ? null : prices.get(a)))
            .toList());
  }

  /** An entry for each arc of the problem; empty if the result has no point. */
  public static Optional<List<ArcFlow>> flows(FlowProblem problem, Result result) {
    return entries(problem, result)
        .map(
            entries ->
                entries.stream()
                    .map(
                        entry ->
                            new ArcFlow(
                                finite(entry.get("load")),
                                finite(entry.get("cost")),
                                entry.find("flows").map(FlowResults::table)))
                    .toList());
  }

  /** A price for each arc, if each has one. */
  public static Optional<List<ArcPrice>> prices(FlowProblem problem, Result result) {
    return entries(problem, result)
        .filter(entries -> entries.stream().allMatch(entry -> entry.find("price").isPresent()))
        .map(
            entries ->
                entries.stream()
                    .map(
                        entry ->
                            new ArcPrice(
                                finite(entry.get("price")),
                                entry.find("prices").map(FlowResults::table).orElse(Map.of())))
                    .toList());
  }

  /** The member {@link #BOTTLENECKS}: the arcs with a price. */
  public static Data bottlenecks(FlowProblem problem, double[] prices) {
    return some(problem, a -> prices[a] > 0, "price", a -> Data.of(prices[a]));
  }

  /** The price of each arc; zero if it is no bottleneck. */
  public static double[] bottlenecks(FlowProblem problem, Result result) {
    double[] prices = new double[problem.arcs().size()];
    forSome(problem, result, BOTTLENECKS, (a, entry) -> prices[a] = finite(entry.get("price")));
    return prices;
  }

  /** The member {@link #RAY}: the arcs with a flow. */
  public static Data ray(FlowProblem problem, List<Map<String, Double>> flows) {
    return some(problem, a -> !flows.get(a).isEmpty(), "flows", a -> table(flows.get(a)));
  }

  /** The ray's flows on each arc. */
  public static List<Map<String, Double>> ray(FlowProblem problem, Result result) {
    List<Map<String, Double>> flows =
        new ArrayList<>(Collections.nCopies(problem.arcs().size(), Map.of()));
    forSome(problem, result, RAY, (a, entry) -> flows.set(a, table(entry.get("flows"))));
    return flows;
  }

  public static Data unmet(List<Shortfall> shortfalls) {
    return Data.list(
        shortfalls,
        each ->
            Data.object()
                .with("commodity", each.commodity)
                .with("to", each.to)
                .with("amount", each.amount));
  }

  public static List<Shortfall> unmet(Result result) {
    return items(result, UNMET).stream()
        .map(
            each ->
                new Shortfall(
                    each.get("commodity").asText(),
                    each.get("to").asText(),
                    finite(each.get("amount"))))
        .toList();
  }

  public static List<String> cut(Result result) {
    return items(result, CUT).stream().map(Data::asText).toList();
  }

  private static Data entry(Arc arc, ArcFlow flow, @Nullable ArcPrice price) {
    Map<String, Data> members = ends(arc);
    members.put("load", Data.of(flow.load()));
    members.put("cost", Data.of(flow.cost()));
    if (arc.cost() instanceof TravelTime road) {
      members.put("time", Data.of(road.timeAt(flow.load())));
    }
    if (price != null) {
      members.put("price", Data.of(price.common()));
      if (!price.named().isEmpty()) {
        members.put("prices", table(price.named()));
      }
    }
    flow.flows().ifPresent(flows -> members.put("flows", table(flows)));
    return new Data.Members(members);
  }

  private static Map<String, Data> ends(Arc arc) {
    Map<String, Data> members = new LinkedHashMap<>();
    members.put("from", Data.of(arc.from()));
    members.put("to", Data.of(arc.to()));
    if (!arc.id().isEmpty()) {
      members.put("id", Data.of(arc.id()));
    }
    return members;
  }

  /** Arcs may share ends and have no id, so a list of some of them numbers them, from 1. */
  private static Data some(
      FlowProblem problem, IntPredicate isListed, String name, IntFunction<Data> value) {
    return Data.list(
        IntStream.range(0, problem.arcs().size()).filter(isListed).boxed().toList(),
        a ->
            new Data.Members(ends(problem.arcs().get(a)))
                .with("arc", a + 1)
                .with(name, value.apply(a)));
  }

  private static void forSome(
      FlowProblem problem, Result result, String member, BiConsumer<Integer, Data> reader) {
    for (Data entry : items(result, member)) {
      int arc = (int) entry.get("arc").asNumber() - 1;
      requireEnds(problem, arc, entry);
      reader.accept(arc, entry);
    }
  }

  private static Optional<List<Data>> entries(FlowProblem problem, Result result) {
    Optional<List<Data>> found = result.member(ARCS).map(Data::asList);
    found.ifPresent(
        entries -> {
          if (entries.size() != problem.arcs().size()) {
            throw new Data.Mismatch(
                "it has " + Counts.of(entries.size(), "arc") + ", not " + problem.arcs().size());
          }
          IntStream.range(0, entries.size()).forEach(a -> requireEnds(problem, a, entries.get(a)));
        });
    return found;
  }

  private static void requireEnds(FlowProblem problem, int arc, Data entry) {
    if (arc < 0
        || arc >= problem.arcs().size()
        || !entry.asMap().entrySet().containsAll(ends(problem.arcs().get(arc)).entrySet())) {
      throw new Data.Mismatch("its arc " + (arc + 1) + " is not the problem's");
    }
  }

  private static List<Data> items(Result result, String member) {
    return result.member(member).map(Data::asList).orElse(List.of());
  }

  private static Data table(Map<String, Double> numbers) {
    Map<String, Data> members = new LinkedHashMap<>();
    numbers.forEach((name, number) -> members.put(name, Data.of(number)));
    return new Data.Members(members);
  }

  private static Map<String, Double> table(Data members) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    members.asMap().forEach((name, number) -> numbers.put(name, finite(number)));
    return numbers;
  }

  private static double finite(Data number) {
    if (!Double.isFinite(number.asNumber())) {
      throw new Data.Mismatch("a finite number is expected");
    }
    return number.asNumber();
  }
}
