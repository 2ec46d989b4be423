package dev.crease.solver.entropic;

import dev.crease.expression.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lobatto rules on cells that are halved wherever the density is too sharp for them. A single point
 * has no measure, and is given the weight 1.
 */
final class Quadrature {
  private static final double[][] FIVE = {
    {0, 0.5 - Math.sqrt(3.0 / 28), 0.5, 0.5 + Math.sqrt(3.0 / 28), 1},
    {0.05, 49.0 / 180, 16.0 / 45, 49.0 / 180, 0.05}
  };
  private static final double[][] THREE = {{0, 0.5, 1}, {1.0 / 6, 2.0 / 3, 1.0 / 6}};

  /** By dimension, the error allowed in a cell, beside the whole mass. */
  private static final double[] TOLERANCES = {1, 1e-9, 1e-6, 1e-3};

  private static final int FINEST = 45;

  private final Basis basis;
  private final Watch watch;
  private final long mostNodes;
  private final List<Cell> cells = new ArrayList<>();
  private long nodes;

  Quadrature(List<Side> sides, Basis basis, int variables, Watch watch) {
    this.basis = basis;
    this.watch = watch;
    mostNodes = Grid.MOST_ENTRIES / 2 / (variables + 20);
    for (Side side : sides) {
      List<Interval[]> boxes = List.<Interval[]>of(side.family.box);
      for (int axis = 0; axis < side.family.box.length; axis++) {
        int along = axis;
        for (int places = 5;
            places < side.grid.places && side.grid.width(axis) > 0;
            places = 2 * places - 1) {
          boxes = boxes.stream().flatMap(box -> halves(box, along)).toList();
        }
      }
      boxes.forEach(box -> cells.add(new Cell(side, box)));
    }
  }

  List<Perturbation.Node> nodes() {
    return cells.stream().flatMap(cell -> cell.nodes.stream()).toList();
  }

  /** Whether there is no room for more nodes, so that the integral may be coarse. */
  boolean isFull() {
    return nodes > mostNodes;
  }

  /**
   * Halves each cell that is too coarse for the density of a point. Returns whether there was one.
   */
  boolean refine(double[] point, double mu) {
    double highest =
        cells.stream()
            .flatMap(cell -> cell.nodes.stream())
            .mapToDouble(node -> Math.log(node.weight()) - node.cut().slack(point) / mu)
            .max()
            .orElse(0);
    int count = cells.size();
    for (int i = 0; i < count && !isFull(); i++) {
      Cell cell = cells.get(i);
      int axis = cell.roughAxis(point, mu, highest);
      if (axis >= 0) {
        watch.poll();
        List<Cell> parts = halves(cell.box, axis).map(box -> new Cell(cell.side, box)).toList();
        cells.set(i, parts.get(0));
        cells.add(parts.get(1));
        nodes -= cell.nodes.size();
      }
    }
    return cells.size() > count;
  }

  private static Stream<Interval[]> halves(Interval[] box, int axis) {
    double middle = box[axis].lower() / 2 + box[axis].upper() / 2;
    return Stream.of(
            new Interval(box[axis].lower(), middle), new Interval(middle, box[axis].upper()))
        .map(
            half -> {
              Interval[] part = box.clone();
              part[axis] = half;
              return part;
            });
  }

  private final class Cell {
    final Side side;
    final Interval[] box;
    final List<Perturbation.Node> nodes = new ArrayList<>();
    private final int[] axes;
    private final double[][] rule;

    Cell(Side side, Interval[] box) {
      this.side = side;
      this.box = box;
      axes = IntStream.range(0, box.length).filter(axis -> side.grid.width(axis) > 0).toArray();
      rule = axes.length <= 4 ? FIVE : THREE;
      int order = rule[0].length;
      for (int node = 0, count = (int) Math.pow(order, axes.length); node < count; node++) {
        double[] at = Arrays.stream(box).mapToDouble(Interval::lower).toArray();
        double weight = 1;
        for (int k = 0, rest = node; k < axes.length; k++, rest /= order) {
          Interval along = box[axes[k]];
          at[axes[k]] =
              Math.min(
                  along.upper(),
                  along.lower() + rule[0][rest % order] * (along.upper() - along.lower()));
          weight *= rule[1][rest % order] * (along.upper() - along.lower());
        }
        nodes.add(new Perturbation.Node(basis.place(side.cutAt(at)), weight, 1));
      }
      Quadrature.this.nodes += nodes.size();
    }

    /**
     * The rule's error follows the eighth power of how fast the exponent moves. Negative if it is
     * small.
     */
    int roughAxis(double[] point, double mu, double highest) {
      double[] exponents =
          nodes.stream().mapToDouble(node -> -node.cut().slack(point) / mu).toArray();
      int top =
          IntStream.range(0, exponents.length)
              .reduce((a, b) -> exponents[a] >= exponents[b] ? a : b)
              .orElseThrow();
      int order = rule[0].length;
      int roughest = -1;
      double fastest = 0;
      double hidden = 0;
      for (int k = 0, stride = 1; k < axes.length; k++, stride *= order) {
        int first = top - top / stride % order * stride;
        double start = exponents[first];
        double end = exponents[first + (order - 1) * stride];
        double bend = 4 * Math.abs(start + end - 2 * exponents[first + order / 2 * stride]);
        double speed = Math.abs(end - start) + 1.8 * Math.sqrt(bend);
        hidden += bend / 16;
        if (speed > fastest
            && box[axes[k]].upper() - box[axes[k]].lower()
                > Math.scalb(side.grid.width(axes[k]), -FINEST)) {
          fastest = speed;
          roughest = axes[k];
        }
      }
      double mass =
          nodes.stream().mapToDouble(Perturbation.Node::weight).sum()
              * Math.exp(exponents[top] + hidden - highest);
      return mass * Math.min(1, 7e-10 * Math.pow(fastest, 8)) > TOLERANCES[Math.min(axes.length, 3)]
          ? roughest
          : -1;
    }
  }
}
