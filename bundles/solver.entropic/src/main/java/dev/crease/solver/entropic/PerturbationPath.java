package dev.crease.solver.entropic;

import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.continuum.Stage;
import dev.crease.internal.linear.Vectors;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The optima of the perturbed problems, as {@code mu} falls. */
final class PerturbationPath {
  private static final int MOST_QUICK_STAGES = 8;

  private final ContinuumProgram program;
  private final List<Side> sides;
  private final Basis basis;
  private final Watch watch;

  PerturbationPath(ContinuumProgram program, List<Side> sides, Basis basis, Watch watch) {
    this.program = program;
    this.sides = sides;
    this.basis = basis;
    this.watch = watch;
  }

  /**
   * Follows the path for as long as the first grids resolve the density, with each side in a unit
   * of its own. Divergence proves nothing, and only ends it early.
   */
  Estimate approach(double scale, Consumer<double[]> listener) {
    Estimate reached = new Estimate(Estimate.origin(program.cost.length, 1), Map.of());
    double[] gradient = basis.gradientOf(program.cost);
    double pull = Math.sqrt(Vectors.dot(gradient, gradient));
    List<Perturbation.Node> nodes = new ArrayList<>();
    for (Side side : sides) {
      double unit = side.grid.cuts.stream().mapToDouble(cut -> cut.length).max().orElseThrow();
      IntStream.range(0, side.grid.shares.length)
          .forEach(
              k ->
                  nodes.add(
                      new Perturbation.Node(
                          side.grid.cuts.get(k), pull * side.grid.shares[k], unit)));
    }
    Perturbation perturbation = new Perturbation(basis, program.cost, reached.point, scale, watch);
    for (int stage = 0;
        stage < MOST_QUICK_STAGES
            && pull > 0
            && !nodes.isEmpty()
            && perturbation.settle(nodes, 0.05, 8);
        stage++) {
      double[] point = perturbation.point;
      if (!nodes.stream()
          .allMatch(
              node ->
                  node.cut().noise(point) < 1e-6 * scale * node.unit()
                      || node.cut().side.grid.shares.length == 1)) {
        break;
      }
      reached = new Estimate(point, perturbation.measure(1e-3));
      listener.accept(point);
      if (perturbation.spread() < 3 * gradient.length) {
        break;
      }
      perturbation.lower(perturbation.mu / 16);
    }
    return reached;
  }

  /**
   * The paper's own path down to a perturbation, by factors of ten. It ends early if one diverges.
   */
  void follow(double last, Proof proof, Consumer<Stage> listener) {
    double[] origin = Estimate.origin(program.cost.length, 1);
    double worst =
        sides.stream()
            .flatMap(side -> side.grid.cuts.stream())
            .mapToDouble(cut -> -cut.slack(origin))
            .reduce(1, Math::max);
    int steps = Math.max(0, (int) Math.ceil(2 * Math.log10(worst / last)));
    Quadrature quadrature = new Quadrature(sides, basis, program.cost.length, watch);
    Perturbation perturbation =
        new Perturbation(basis, program.cost, origin, muAt(last, steps), watch);
    for (; steps >= 0 && settle(perturbation, quadrature); steps--) {
      if (steps % 2 == 0) {
        listener.accept(describe(perturbation, proof));
      }
      perturbation.lower(muAt(last, steps - 1));
    }
  }

  private static double muAt(double last, int halfDecades) {
    return BigDecimal.valueOf(last).scaleByPowerOfTen(Math.floorDiv(halfDecades, 2)).doubleValue()
        * (halfDecades % 2 == 0 ? 1 : Math.sqrt(10));
  }

  /** A peak that is too narrow for the quadrature would let the point slip through. */
  private static boolean settle(Perturbation perturbation, Quadrature quadrature) {
    for (int round = 0; round < 20; round++) {
      if (!perturbation.settle(quadrature.nodes(), 1e-10, 100)) {
        return false;
      }
      if (!quadrature.refine(perturbation.point, perturbation.mu)) {
        return !quadrature.isFull();
      }
    }
    return false;
  }

  private Stage describe(Perturbation perturbation, Proof proof) {
    double[] point = perturbation.point;
    Map<Cut, Double> density = perturbation.measure(0);
    Cut worst = proof.worst(point, density.keySet());
    double slackness =
        density.entrySet().stream()
            .mapToDouble(node -> node.getValue() * node.getKey().slack(point))
            .sum();
    return new Stage(
        perturbation.mu,
        program.sign * program.objectiveAt(point),
        -worst.slack(point),
        worst.side.family.name,
        Arrays.stream(worst.at).boxed().toList(),
        slackness,
        program.named(point));
  }
}
