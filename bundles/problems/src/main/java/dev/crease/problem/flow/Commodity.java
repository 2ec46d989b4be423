package dev.crease.problem.flow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A commodity's balances: the nodes where it enters or leaves the network. They add up to zero. */
public final class Commodity {
  /** What is left of amounts that cancel, beside their sum, is rounding if it is this small. */
  private static final double CANCELLED = 1e-15;

  private final String name;
  private final int[] nodes;
  private final double[] supplies;

  private Commodity(String name, int[] nodes, double[] supplies) {
    this.name = name;
    this.nodes = nodes;
    this.supplies = supplies;
  }

  public String name() {
    return name;
  }

  /** The number of balances. */
  public int size() {
    return nodes.length;
  }

  /** The place of a balance, as an index into {@link FlowProblem#nodes}. */
  public int node(int balance) {
    return nodes[balance];
  }

  /** What enters the network at a balance; negative if it leaves, and never zero. */
  public double supply(int balance) {
    return supplies[balance];
  }

  /** All that enters. */
  public double amount() {
    return Arrays.stream(supplies).filter(supply -> supply > 0).sum();
  }

  /** The node where all of it enters, if there is just one. */
  public OptionalInt origin() {
    int[] origins = IntStream.range(0, size()).filter(i -> supplies[i] > 0).toArray();
    return origins.length == 1 ? OptionalInt.of(nodes[origins[0]]) : OptionalInt.empty();
  }

  @Override
  public String toString() {
    return name;
  }

  /** Adds up demands, node by node. */
  static final class Ledger {
    private final Map<Integer, double[]> inAndOut = new LinkedHashMap<>();

    void add(int from, int to, double amount) {
      if (from != to && amount > 0) {
        inAndOut.computeIfAbsent(from, node -> new double[2])[0] += amount;
        inAndOut.computeIfAbsent(to, node -> new double[2])[1] += amount;
      }
    }

    Commodity close(String name) {
      List<Map.Entry<Integer, double[]>> open =
          inAndOut.entrySet().stream().filter(entry -> isOpen(entry.getValue())).toList();
      return new Commodity(
          name,
          open.stream().mapToInt(Map.Entry::getKey).toArray(),
          open.stream().mapToDouble(entry -> entry.getValue()[0] - entry.getValue()[1]).toArray());
    }

    private static boolean isOpen(double[] sums) {
      return Math.abs(sums[0] - sums[1]) > CANCELLED * (sums[0] + sums[1]);
    }
  }
}
