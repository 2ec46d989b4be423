package dev.crease.solver.age;

import dev.crease.api.Data;
import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.formats.ResultFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * The solver {@code age}, for separable operators and all that comes to them. It needs no
 * framework.
 */
@Component(service = Solver.class)
public final class AgeSolver implements Solver<SeparableEquation> {
  /** Whether a crash start goes before the path. */
  enum Method {
    FAST,
    PLAIN
  }

  static final String ID = "age";
  static final String GUARANTEE =
      "A solution of an affine complementarity problem or inclusion, or the optimum of a convex piecewise linear-quadratic program with its"
          + " duals. A monotone problem is solved or proved to have no solution; for another it may fail.";
  static final Option<Method> METHOD =
      Option.choice(
              "method",
              "plain follows the path from a ray, with no crash start (fast)",
              Method.class)
          .withDefault(Method.FAST);
  static final Option<Path> START =
      Option.file("start", "begin at the values of this stored result");

  public AgeSolver() {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Class<SeparableEquation> problemType() {
    return SeparableEquation.class;
  }

  @Override
  public String guarantee() {
    return GUARANTEE;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(METHOD, START);
  }

  @Override
  public Fit fit(SeparableEquation equation) {
    return equation.reader().fit();
  }

  @Override
  public Result solve(SeparableEquation equation, SolveContext context) {
    Watch watch = new Watch(context, () -> equation.reader().feasiblePoint(context::shouldStop));
    return watch.finish(
        () ->
            new EquationSearch(equation, watch)
                .solve(
                    start(equation, context.options()),
                    context.options().get(METHOD) == Method.FAST));
  }

  private static double[] start(SeparableEquation equation, Options options) {
    Optional<Input> file = options.find(START).map(Input::of);
    try {
      return file.map(
              input -> equation.reader().startFrom(ResultFormat.read(input), equation.start()))
          .orElse(equation.start());
    } catch (Data.Mismatch e) {
      throw InputException.in(file.orElseThrow(), String.valueOf(e.getMessage()));
    }
  }
}
