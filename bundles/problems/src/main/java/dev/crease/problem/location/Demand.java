package dev.crease.problem.location;

import dev.crease.geometry.Point;
import java.util.List;
import java.util.function.UnaryOperator;

/** Weighted points, of which at least one has a positive weight. */
public final class Demand {
  /** The largest size of a coordinate, here and in regions. */
  public static final double LARGEST_COORDINATE = 1e15;

  /** The largest weight. */
  public static final double LARGEST_WEIGHT = 1e100;

  private final double[] x;
  private final double[] y;
  private final double[] weight;
  private final List<String> names;

  private Demand(double[] x, double[] y, double[] weight, List<String> names) {
    this.x = x;
    this.y = y;
    this.weight = weight;
    this.names = names;
  }

  /**
   * Copies the arrays, which have one length.
   *
   * @throws IllegalArgumentException if a number is out of range, or no weight is positive
   */
  public static Demand of(double[] x, double[] y, double[] weight) {
    if (y.length != x.length || weight.length != x.length) {
      throw new IllegalArgumentException("x, y and weight differ in length");
    }
    Demand demand = new Demand(x.clone(), y.clone(), weight.clone(), List.of());
    boolean anyPositive = false;
    for (int i = 0; i < demand.size(); i++) {
      if (!(Math.abs(demand.x(i)) <= LARGEST_COORDINATE
          && Math.abs(demand.y(i)) <= LARGEST_COORDINATE)) {
        throw new IllegalArgumentException("point " + (i + 1) + " has a coordinate beyond 1e15");
      }
      if (!(0 <= demand.weight(i) && demand.weight(i) <= LARGEST_WEIGHT)) {
        throw new IllegalArgumentException("weight " + (i + 1) + " is not from 0 to 1e100");
      }
      anyPositive |= demand.weight(i) > 0;
    }
    if (!anyPositive) {
      throw new IllegalArgumentException("no demand point has a positive weight");
    }
    return demand;
  }

  /** A copy with a name for each point. */
  public Demand named(List<String> pointNames) {
    if (pointNames.size() != size()) {
      throw new IllegalArgumentException("there must be one name for each point");
    }
    return new Demand(x, y, weight, List.copyOf(pointNames));
  }

  public int size() {
    return x.length;
  }

  public double x(int index) {
    return x[index];
  }

  public double y(int index) {
    return y[index];
  }

  public Point point(int index) {
    return new Point(x[index], y[index]);
  }

  public double weight(int index) {
    return weight[index];
  }

  /** The name of a point; empty if it has none. */
  public String name(int index) {
    return names.isEmpty() ? "" : names.get(index);
  }

  Demand map(UnaryOperator<Point> image) {
    double[] newX = new double[size()];
    double[] newY = new double[size()];
    for (int i = 0; i < size(); i++) {
      Point point = image.apply(point(i));
      newX[i] = point.x();
      newY[i] = point.y();
    }
    return new Demand(newX, newY, weight, names);
  }
}
