package dev.crease.solver.age;

import dev.crease.api.Option;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.api.Status;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.complementarity.ComplementarityProblem;
import dev.crease.problem.complementarity.PiecewiseAffineMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The solver {@code age}, for a user's own piecewise-affine map. It needs no framework. */
@Component(service = Solver.class)
public final class AgeMapSolver implements Solver<PiecewiseAffineMap> {
  private static final int RAYS = 10;

  public AgeMapSolver() {}

  @Override
  public String id() {
    return AgeSolver.ID;
  }

  @Override
  public Class<PiecewiseAffineMap> problemType() {
    return PiecewiseAffineMap.class;
  }

  @Override
  public String guarantee() {
    return AgeSolver.GUARANTEE;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(AgeSolver.METHOD, AgeSolver.START);
  }

  @Override
  public Result solve(PiecewiseAffineMap map, SolveContext context) {
    Watch watch = new Watch(context, Optional::empty);
    return watch.finish(
        () -> {
          SplittableRandom random = new SplittableRandom(1);
          for (int ray = 0; ray < RAYS; ray++) {
            watch.count("rays");
            Optional<double[]> zero =
                OraclePath.follow(map, random.doubles(map.dimension(), -1, 1).toArray(), watch);
            if (zero.isPresent()) {
              return Result.builder(Status.SOLVED)
                  .values(
                      ModelResults.named(
                          IntStream.range(0, map.dimension())
                              .mapToObj(ComplementarityProblem::nameOf)
                              .toList(),
                          zero.get()));
            }
          }
          return Result.builder(Status.FAILED)
              .message(
                  "the paths from "
                      + RAYS
                      + " rays found no zero; the map is not coherently oriented, and may have none");
        });
  }
}
