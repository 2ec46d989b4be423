package dev.crease.solver.restricted;

import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.geometry.GeometryKernel;
import dev.crease.problem.location.LocationProblem;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The solver {@code restricted}. It needs no framework: hand it a kernel and call it. */
@Component(service = Solver.class)
public final class RestrictedSolver implements Solver<LocationProblem> {
  /** How the boundary is searched. */
  enum Method {
    /** Skip the stretches of boundary that tangents rule out. */
    FAST,
    /** Try every vertex and every crossing with a construction line, as the paper does. */
    PLAIN
  }

  static final Option<Method> METHOD =
      Option.choice("method", "plain tries every candidate, as the paper does (fast)", Method.class)
          .withDefault(Method.FAST);

  private final GeometryKernel kernel;

  @Activate
  public RestrictedSolver(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) GeometryKernel kernel) {
    this.kernel = kernel;
  }

  /** Whether the options ask for the plain method. */
  public static boolean isPlain(Options options) {
    return options.get(METHOD) == Method.PLAIN;
  }

  @Override
  public String id() {
    return "restricted";
  }

  @Override
  public Class<LocationProblem> problemType() {
    return LocationProblem.class;
  }

  @Override
  public String guarantee() {
    return "A global optimum outside the forbidden regions, with every optimal point in the plane, or proof that"
        + " no site is allowed. Straight outlines and polyhedral distances are solved to rounding, curved ones to the gap.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(METHOD);
  }

  @Override
  public Result solve(LocationProblem problem, SolveContext context) {
    return new LocationSearch(problem, kernel, context).run();
  }
}
