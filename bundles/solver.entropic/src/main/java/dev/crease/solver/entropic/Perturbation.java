package dev.crease.solver.entropic;

import dev.crease.internal.linear.Cholesky;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.tape.Outward;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Minimises the cost plus {@code mu} times the integral of {@code exp(-slack / mu - 1)}, by
 * Newton's method. The integrand is the primal density. All exponentials are taken relative to the
 * largest.
 */
final class Perturbation {
  /** No exponent rises further than this above the highest in one step. */
  private static final double MOST_RISE = 4;

  /** A cut with its weight in the quadrature, and the unit in which its slack is measured. */
  record Node(Cut cut, double weight, double unit) {}

  double[] point;
  double mu;

  private final Basis basis;
  private final double[] cost;
  private final Watch watch;
  private List<Node> nodes = List.of();

  /** The logarithm of each node's mass, less that of the largest, which is the shift. */
  private double[] exponents = {};

  private double[] masses = {};
  private double shift;
  private double[][] inverse = {};

  Perturbation(Basis basis, double[] cost, double[] start, double mu, Watch watch) {
    this.basis = basis;
    this.cost = basis.gradientOf(cost);
    this.mu = mu;
    this.watch = watch;
    point = start;
  }

  /** Returns false if some steps do not bring the Newton decrement down to an accuracy. */
  boolean settle(List<Node> quadrature, double accuracy, int steps) {
    nodes = quadrature;
    for (int step = 0; step < steps; step++) {
      watch.step("newtonSteps", "the perturbation " + (float) mu);
      double total = weigh();
      double[] gradient = new double[cost.length];
      Vectors.add(Math.exp(Math.min(300, -shift)), cost, gradient);
      double[] linear = gradient.clone();
      for (int i = 0; i < masses.length; i++) {
        if (masses[i] > 0) {
          Vectors.add(-masses[i] * rate(i), nodes.get(i).cut.unit, gradient);
        }
      }
      factorise();
      double[] direction = Cholesky.solve(inverse, gradient);
      double decrement = Vectors.dot(gradient, direction);
      if (!(decrement > accuracy * total)) {
        return decrement >= 0;
      }
      point =
          basis.move(
              point,
              -mu * search(direction, Vectors.dot(linear, direction), decrement, total),
              direction);
    }
    return false;
  }

  /**
   * Follows the tangent of the path from a settled point, along which the density keeps its shape.
   */
  void lower(double next) {
    double[] pull = new double[cost.length];
    for (int i = 0; i < masses.length; i++) {
      Node node = nodes.get(i);
      if (masses[i] > 0) {
        Vectors.add(masses[i] * rate(i) * node.cut.slack(point) / node.unit, node.cut.unit, pull);
      }
    }
    point = basis.move(point, next / mu - 1, Cholesky.solve(inverse, pull));
    mu = next;
  }

  /**
   * The nodes that hold some share of the largest mass, with the multipliers that they stand for.
   */
  Map<Cut, Double> measure(double share) {
    Map<Cut, Double> measure = new LinkedHashMap<>();
    for (int i = 0; i < masses.length; i++) {
      if (masses[i] > share) {
        measure.put(nodes.get(i).cut, masses[i] * Math.exp(shift) / nodes.get(i).unit);
      }
    }
    return measure;
  }

  /** About how many nodes share the mass. */
  double spread() {
    return Math.pow(Arrays.stream(masses).sum(), 2) / Vectors.dot(masses, masses);
  }

  private double weigh() {
    exponents = new double[nodes.size()];
    masses = new double[nodes.size()];
    shift = -Outward.INFINITY;
    for (int i = 0; i < exponents.length; i++) {
      Node node = nodes.get(i);
      exponents[i] = Math.log(node.weight) - node.cut.slack(point) / (node.unit * mu) - 1;
      shift = Math.max(shift, exponents[i]);
    }
    double total = 0;
    for (int i = 0; i < exponents.length; i++) {
      exponents[i] -= shift;
      masses[i] = mass(exponents[i]);
      total += masses[i];
    }
    return total;
  }

  private void factorise() {
    int n = cost.length;
    double[][] hessian = new double[n][n];
    double trace = 0;
    for (int i = 0; i < masses.length; i++) {
      if (masses[i] > 1e-12) {
        double weight = masses[i] * rate(i) * rate(i);
        Cholesky.addSquare(weight, nodes.get(i).cut.unit, hessian);
        trace += weight;
      }
      if (i % 256 == 255) {
        watch.poll();
      }
    }
    for (int j = 0; j < n; j++) {
      hessian[j][j] += 1e-13 * trace;
    }
    inverse = Cholesky.inverseFactor(hessian, n, 1e-14);
  }

  /** Far from the optimum a Newton step takes only 1 off an exponent, so steps may also grow. */
  private double search(double[] direction, double gain, double decrement, double total) {
    double[] rises = new double[masses.length];
    double longest = 1024;
    for (int i = 0; i < rises.length; i++) {
      rises[i] = rate(i) * Vectors.dot(nodes.get(i).cut.unit, direction);
      longest =
          rises[i] > 0
              ? Math.min(longest, (MOST_RISE + Math.max(0, -shift) - exponents[i]) / rises[i])
              : longest;
    }
    double length = Math.min(1, longest);
    double value = valueAt(length, rises, gain);
    if (value < total - 0.55 * length * decrement) {
      for (double further;
          2 * length <= longest && (further = valueAt(2 * length, rises, gain)) < value;
          length *= 2) {
        value = further;
      }
    }
    for (int halvings = 0;
        !(value <= total * (1 + 1e-13) - 0.1 * length * decrement) && halvings < 60;
        halvings++) {
      length /= 2;
      value = valueAt(length, rises, gain);
    }
    return length;
  }

  private double valueAt(double length, double[] rises, double gain) {
    double value = -length * gain;
    for (int i = 0; i < rises.length; i++) {
      value += mass(exponents[i] + length * rises[i]);
    }
    return value;
  }

  private double rate(int node) {
    return nodes.get(node).cut.length / nodes.get(node).unit;
  }

  private static double mass(double exponent) {
    return exponent < -40 ? 0 : Math.exp(exponent);
  }
}
