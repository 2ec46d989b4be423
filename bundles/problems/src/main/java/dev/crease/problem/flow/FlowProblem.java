package dev.crease.problem.flow;

import static java.util.Objects.requireNonNull;

import dev.crease.api.Problem;
import dev.crease.geometry.Point;
import dev.crease.internal.results.Counts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Meet the balances of all commodities at the least total cost of the arcs. It is immutable. */
public final class FlowProblem implements Problem {
  /** Amounts beyond this would overflow when they are priced. */
  private static final double MOST_AMOUNT = 1e100;

  private final List<String> nodes;
  private final List<Arc> arcs;
  private final List<Commodity> commodities;
  private final int[] tails;
  private final int[] heads;
  private final BitSet terminals;
  private final Map<Integer, Point> positions;

  private FlowProblem(Builder builder) {
    nodes = List.copyOf(builder.nodes.keySet());
    arcs = List.copyOf(builder.arcs);
    commodities =
        builder.ledgers.entrySet().stream()
            .map(entry -> entry.getValue().close(entry.getKey()))
            .toList();
    tails = arcs.stream().mapToInt(arc -> builder.indexOf(arc.from())).toArray();
    heads = arcs.stream().mapToInt(arc -> builder.indexOf(arc.to())).toArray();
    terminals = (BitSet) builder.terminals.clone();
    positions = Map.copyOf(builder.positions);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The names of the nodes, in the order in which they were first mentioned. */
  public List<String> nodes() {
    return nodes;
  }

  public List<Arc> arcs() {
    return arcs;
  }

  public List<Commodity> commodities() {
    return commodities;
  }

  /** The node that an arc is from. */
  public int tail(int arc) {
    return tails[arc];
  }

  /** The node that an arc goes to. */
  public int head(int arc) {
    return heads[arc];
  }

  /** Whether flow may only begin or end at a node, as at the zones of a road network. */
  public boolean isTerminal(int node) {
    return terminals.get(node);
  }

  /** Where pictures draw a node. */
  public Optional<Point> position(int node) {
    return Optional.ofNullable(positions.get(node));
  }

  /** Whether there are arcs, and the cost of each is a {@link TravelTime}. */
  public boolean isRoadNetwork() {
    return !arcs.isEmpty() && arcs.stream().allMatch(arc -> arc.cost() instanceof TravelTime);
  }

  @Override
  public String describe() {
    int count = commodities.size();
    return (isRoadNetwork() ? "A road network: " : "A flow problem: ")
        + String.join(
            ", ",
            Counts.of(nodes.size(), "node"),
            Counts.of(arcs.size(), isRoadNetwork() ? "link" : "arc"),
            isRoadNetwork()
                ? Counts.of(count, "origin")
                : Counts.of(count, "commodity").replace("ys", "ies"));
  }

  /**
   * Collects a network, and then what is to cross it. Its methods throw {@link
   * IllegalArgumentException} for a node that no arc or call of {@link #node} has named.
   */
  public static final class Builder {
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final Map<String, Commodity.Ledger> ledgers = new LinkedHashMap<>();
    private final BitSet terminals = new BitSet();
    private final Map<Integer, Point> positions = new HashMap<>();

    private Builder() {}

    /** Adds a node, which may have no arcs. */
    public Builder node(String name) {
      nodes.putIfAbsent(requireNonNull(name), nodes.size());
      return this;
    }

    /** Adds an arc and its ends. */
    public Builder arc(Arc arc) {
      arcs.add(arc);
      return node(arc.from()).node(arc.to());
    }

    /** Adds to a commodity's balances, so that demands in opposite directions cancel. */
    public Builder demand(String commodity, String from, String to, double amount) {
      if (!(0 <= amount && amount <= MOST_AMOUNT)) {
        throw new IllegalArgumentException("an amount must lie between 0 and 1e100");
      }
      int origin = indexOf(from);
      int destination = indexOf(to);
      ledgers
          .computeIfAbsent(requireNonNull(commodity), name -> new Commodity.Ledger())
          .add(origin, destination, amount);
      return this;
    }

    /** Lets no flow pass through a node of a road network. */
    public Builder terminal(String node) {
      terminals.set(indexOf(node));
      return this;
    }

    /** Places a node in pictures, with y upward. */
    public Builder position(String node, Point position) {
      positions.put(indexOf(node), requireNonNull(position));
      return this;
    }

    /**
     * The problem.
     *
     * @throws IllegalArgumentException if a formula names a commodity that has no demand
     */
    public FlowProblem build() {
      for (Arc arc : arcs) {
        if (arc.cost() instanceof CostFormula formula
            && !ledgers.keySet().containsAll(formula.commodities())) {
          throw new IllegalArgumentException("the cost of " + arc + " names an unknown commodity");
        }
      }
      return new FlowProblem(this);
    }

    private int indexOf(String node) {
      Integer index = nodes.get(node);
      if (index == null) {
        throw new IllegalArgumentException("no arc meets the node " + node);
      }
      return index;
    }
  }
}
