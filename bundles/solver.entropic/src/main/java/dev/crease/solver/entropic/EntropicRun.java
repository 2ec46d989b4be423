package dev.crease.solver.entropic;

import dev.crease.api.Data;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.continuum.Stage;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.results.ModelResults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** One solve: the path, the finish, the proof, and the verdict. */
final class EntropicRun {
  private static final int MOST_PROOFS = 200;

  /** A direction that gains less than this share of the steepest descent is no proof. */
  private static final double LEAST_DESCENT = 1e-5;

  private final ContinuumProgram program;
  private final Watch watch;
  private final Answers answers;
  private final List<Stage> stages = new ArrayList<>();

  EntropicRun(ContinuumProgram program, SolveContext context) {
    this.program = program;
    watch = new Watch(context);
    answers = new Answers(program);
  }

  Result.Builder solve() {
    Result.Builder result =
        ModelResults.crossed(program.model)
            .orElseGet(() -> watch.tally.finish(() -> new Search().run()));
    return stages.isEmpty()
        ? result
        : result.member(Stage.MEMBER, Data.list(stages, Stage::toData));
  }

  private final class Search {
    private final int n = program.cost.length;
    private final List<Side> sides = Side.of(program, watch);
    private final Proof proof = new Proof(sides, watch);
    private final Basis basis = new Basis(sides, n, watch);
    private final PerturbationPath path = new PerturbationPath(program, sides, basis, watch);
    private final Fallback fallback = new Fallback(program, sides, proof, watch);
    private final double scale = scale();

    Result.Builder run() {
      Options options = watch.context.options();
      if (options.has(EntropicSolver.MU)) {
        return stopAt(options.get(EntropicSolver.MU));
      }
      Finish finish =
          new Finish(
              sides, basis, program.cost, scale, path.approach(scale, fallback::consider), watch);
      Result.Builder result = verdict(finish, conclude(finish, proof::missed));
      watch.tally.add("cells", proof.cells());
      if (!Collections.disjoint(options.names(), Set.of("plot", "report"))
          && result.build().status() == Status.OPTIMAL) {
        illustrate(finish.estimate);
      }
      return result;
    }

    private Result.Builder verdict(Finish finish, Finish.Ending ending) {
      double[] point = finish.estimate.point;
      return switch (ending) {
        case SETTLED ->
            basis.isBlurred && Vectors.largest(program.cost) > 0
                ? answers
                    .at(Status.FEASIBLE, point)
                    .message(
                        "the coefficients are dependent but for rounding, so no bound can be trusted; try a better basis, such as Chebyshev polynomials")
                : answers.optimal(finish.estimate);
        case STALLED ->
            answers
                .at(Status.FEASIBLE, point)
                .message(
                    "the objective has stopped improving, but no measure bounds it; there may be a duality gap");
        case CONFLICT -> answers.infeasible(finish.estimate);
        case DRIFTING ->
            unbounded().orElseGet(() -> verdict(finish, conclude(finish, proof::missed)));
        case LOST -> giveUp(point);
      };
    }

    /** Finishes again for as long as the proof finds cuts that the grids hid. */
    private Finish.Ending conclude(Finish finish, Function<double[], List<Cut>> missedBy) {
      for (int proofs = 0; proofs < MOST_PROOFS; proofs++) {
        Finish.Ending ending =
            finish.run(
                program.constant,
                point ->
                    Optional.of(point).filter(any -> point[n] > 0).ifPresent(fallback::consider));
        if (ending != Finish.Ending.SETTLED && ending != Finish.Ending.STALLED) {
          return ending;
        }
        watch.step("proofs", "proving feasibility");
        List<Cut> missed = missedBy.apply(finish.estimate.point);
        if (missed.isEmpty()) {
          return proof.obstacle.isEmpty() ? ending : Finish.Ending.LOST;
        }
        finish.heed(missed);
      }
      return Finish.Ending.LOST;
    }

    /**
     * Projects the steepest descent onto the directions that keep every side, and finds any
     * feasible point.
     */
    private Optional<Result.Builder> unbounded() {
      Step.Frame frame = new Step.Frame(basis, program.cost, 1);
      Finish ray =
          new Finish(
              sides,
              basis,
              new double[n],
              1,
              new Estimate(basis.move(Estimate.origin(n, 0), -1, frame.downhill), Map.of()),
              watch);
      if (conclude(ray, direction -> proof.left(basis.tidy(direction))) != Finish.Ending.SETTLED
          || Vectors.dot(program.cost, ray.estimate.point)
              > -LEAST_DESCENT
                  * frame.steepness
                  * Math.max(LEAST_DESCENT, basis.lengthOf(ray.estimate.point))) {
        return Optional.empty();
      }
      return fromAnyPoint(point -> answers.unbounded(point, basis.tidy(ray.estimate.point)));
    }

    private Optional<Result.Builder> fromAnyPoint(Function<double[], Result.Builder> answer) {
      Finish any =
          new Finish(
              sides,
              basis,
              new double[n],
              scale,
              new Estimate(Estimate.origin(n, 1), Map.of()),
              watch);
      return switch (conclude(any, proof::missed)) {
        case SETTLED, STALLED -> Optional.of(answer.apply(any.estimate.point));
        case CONFLICT -> Optional.of(answers.infeasible(any.estimate));
        case DRIFTING, LOST -> Optional.empty();
      };
    }

    private Result.Builder giveUp(double[] last) {
      String why =
          proof.obstacle.isEmpty()
              ? "the finish does not converge; the basis may be too ill-conditioned, or the optimum not attained"
              : "feasibility cannot be proved to the tolerance for "
                  + proof.obstacle
                  + "; scale it, or raise --feasibility";
      if (Arrays.stream(last).allMatch(Double::isFinite)) {
        fallback.rescue(last);
      }
      Function<double[], Result.Builder> feasible =
          point -> answers.at(Status.FEASIBLE, point).message(why);
      return fallback
          .best
          .map(feasible)
          .or(() -> fromAnyPoint(feasible))
          .orElse(Result.builder(Status.FAILED).message(why));
    }

    private Result.Builder stopAt(double mu) {
      if (!sides.isEmpty()) {
        path.follow(mu, proof, stages::add);
      }
      return stages.stream()
          .filter(stage -> stage.mu() == mu)
          .findFirst()
          .map(stage -> answers.perturbed(stage, watch.feasibility()))
          .orElseGet(
              () ->
                  Result.builder(Status.FAILED)
                      .message(
                          "the perturbed problem diverges, or its density is too sharp to integrate, which proves nothing; solve without --mu"));
    }

    /** Adds some stages for a picture, down to a thousandth of the slack's own size. */
    private void illustrate(Estimate optimum) {
      double[] slacks =
          optimum.measure.keySet().stream()
              .limit(1)
              .flatMap(cut -> cut.side.grid.cuts.stream())
              .mapToDouble(cut -> cut.slack(optimum.point))
              .toArray();
      double size = Arrays.stream(slacks).average().orElse(0);
      try {
        if (size > 1e-9
            && n <= 100
            && program.families.stream().allMatch(family -> family.dimension() <= 2)) {
          path.follow(Math.pow(10, Math.floor(Math.log10(size)) - 2), proof, stages::add);
        }
      } catch (CancellationException e) {
        // The answer stands, with fewer stages.
      }
    }

    /**
     * A typical distance in the basis from the origin to a cut, or the farthest that it must go.
     */
    private double scale() {
      List<Cut> cuts =
          sides.stream()
              .flatMap(
                  side ->
                      side.grid.cuts.stream()
                          .filter(cut -> cut.largestCoefficient() > 1e-3 * side.largestCoefficient))
              .toList();
      double[] distances =
          cuts.stream()
              .mapToDouble(cut -> Math.abs(cut.constant()) / cut.length)
              .filter(distance -> distance > 0)
              .sorted()
              .toArray();
      double farthest =
          cuts.stream().mapToDouble(cut -> -cut.constant() / cut.length).max().orElse(0);
      return farthest > 0
          ? Math.max(farthest, distances[distances.length / 4])
          : distances.length > 0 ? distances[distances.length / 2] : 1;
    }
  }
}
