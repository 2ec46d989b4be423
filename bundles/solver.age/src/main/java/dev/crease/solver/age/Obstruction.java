package dev.crease.solver.age;

import dev.crease.expression.Interval;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.linear.CreaseProgram;
import dev.crease.internal.linear.Outcome;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Scaling;
import dev.crease.internal.linear.Sifting;
import dev.crease.internal.linear.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * A solution needs a point of the operator's domain at which minus the field lies in its range.
 * That is a linear program, and for a monotone equation it is also enough.
 */
final class Obstruction {
  private Obstruction() {}

  /** The weights on the rows that prove there is no such point, if there is none. */
  static Optional<double[]> of(SeparableEquation equation, BooleanSupplier stop) {
    int n = equation.size();
    List<Row> rows = Row.transpose(equation.columns(), n);
    List<CreaseProgram.Term> terms = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Interval needed = equation.operators().get(i).range().negate();
      Row.Builder row = new Row.Builder().add(1, rows.get(i)).add(equation.offset()[i]);
      terms.add(CreaseProgram.Term.between(needed.lower(), row.build(), needed.upper()));
    }
    CreaseProgram program =
        new CreaseProgram(
            new double[n],
            equation.operators().stream()
                .mapToDouble(operator -> operator.domain().lower())
                .toArray(),
            equation.operators().stream()
                .mapToDouble(operator -> operator.domain().upper())
                .toArray(),
            terms);
    Outcome outcome = Sifting.solve(program, new double[n], candidate -> stop.getAsBoolean());
    if (outcome.ending() == Outcome.Ending.STOPPED) {
      throw new CancellationException();
    }
    return outcome.ending() == Outcome.Ending.INFEASIBLE
        ? Optional.of(
            Vectors.along(
                new double[n],
                -Scaling.toUnit(Vectors.largest(outcome.slopes())),
                outcome.slopes()))
        : Optional.empty();
  }
}
