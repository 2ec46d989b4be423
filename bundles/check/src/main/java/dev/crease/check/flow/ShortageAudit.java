package dev.crease.check.flow;

import dev.crease.api.Check;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.internal.flow.FlowResults;
import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks the proofs that demands cannot be met. */
final class ShortageAudit {
  private final FlowProblem problem;
  private final Check.Builder check;

  ShortageAudit(FlowProblem problem, Check.Builder check) {
    this.problem = problem;
    this.check = check;
  }

  void audit(Result result) {
    if (result.member(FlowResults.CUT).isPresent()) {
      auditCut(Set.copyOf(FlowResults.cut(result)));
    }
    if (result.member(FlowResults.CUT).isEmpty()
        || result.member(FlowResults.BOTTLENECKS).isPresent()) {
      auditPrices(FlowResults.bottlenecks(problem, result));
    }
    if (!FlowResults.unmet(result).isEmpty()) {
      check.trusted("no more than the rest of the demand can be delivered");
    }
  }

  private void auditPrices(double[] prices) {
    if (Arrays.stream(prices).anyMatch(price -> price < 0)) {
      throw new Data.Mismatch("a bottleneck has a negative price");
    }
    Fares fares = new Fares(problem, a -> prices[a]);
    double paid = Fares.byOrigin(problem).stream().mapToDouble(fares::of).sum();
    double worth =
        IntStream.range(0, prices.length)
            .filter(a -> prices[a] > 0)
            .mapToDouble(a -> prices[a] * problem.arcs().get(a).cost().capacity())
            .sum();
    if (paid > worth * (1 + 1e-12)) {
      check.verified(
          Double.isFinite(paid)
              ? "at the bottlenecks' prices, the cheapest routes cost more than all their capacity is worth"
              : "some demand has no route at all");
    } else {
      check.fault("the bottlenecks do not prove that the demands cannot be met");
    }
  }

  private void auditCut(Set<String> inside) {
    double capacity =
        problem.arcs().stream()
            .filter(
                arc ->
                    inside.contains(arc.to()) != inside.contains(arc.from())
                        && (arc.isTwoWay() || inside.contains(arc.to())))
            .mapToDouble(arc -> arc.cost().capacity())
            .sum();
    double needed = 0;
    for (Commodity commodity : problem.commodities()) {
      double net =
          IntStream.range(0, commodity.size())
              .filter(i -> inside.contains(problem.nodes().get(commodity.node(i))))
              .mapToDouble(commodity::supply)
              .sum();
      needed += Math.max(0, -net - 1e-14 * commodity.amount());
    }
    if (needed > capacity * (1 + 1e-12)) {
      check.verified("more must go into the cut than its arcs can carry");
    } else {
      check.fault("the arcs into the cut can carry all that must go there");
    }
  }
}
