package dev.crease.check.complementarity;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.problem.complementarity.AffineMap;
import dev.crease.problem.complementarity.OperatorEquation;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;

/** Checks that a point and minus its field make a pair of an operator's graph. */
@Component(service = Checker.class)
public final class OperatorChecker implements Checker<OperatorEquation> {
  public OperatorChecker() {}

  @Override
  public String id() {
    return "operator";
  }

  @Override
  public Class<OperatorEquation> problemType() {
    return OperatorEquation.class;
  }

  @Override
  public Check check(OperatorEquation equation, Result result, SolveContext context) {
    AffineMap field = equation.field();
    return Residuals.check(
        result,
        field.rows(),
        (z, check) -> {
          double[] pair =
              DoubleStream.concat(Arrays.stream(z), Arrays.stream(field.at(z)).map(value -> -value))
                  .toArray();
          double residual =
              equation.graph().stream().mapToDouble(piece -> miss(piece, pair)).min().orElseThrow();
          Residuals.judge(
              residual,
              Residuals.largest(field.at(new double[z.length])),
              "minus the field lies in the operator's value at the point",
              check);
        },
        check -> check.fault("this checker cannot show that such an equation has no solution"));
  }

  private static double miss(OperatorEquation.Piece piece, double[] pair) {
    return Arrays.stream(piece.inequalities().at(pair))
        .reduce(Residuals.largest(piece.equations().at(pair)), Math::max);
  }
}
