package dev.crease.internal.linear;

import dev.crease.linear.LinearProgram;
import dev.crease.linear.LinearSolution;
import dev.crease.linear.LinearSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The standard {@link LinearSolver}: the simplex method on creases, in pure Java. */
@Component
public final class SimplexService implements LinearSolver {
  public SimplexService() {}

  @Override
  public LinearSolution solve(LinearProgram program, double[] start, BooleanSupplier stop) {
    int n = program.variables();
    if (start.length != n) {
      throw new IllegalArgumentException(
          "the start has " + start.length + " values for " + n + " variables");
    }
    List<CreaseProgram.Term> terms = new ArrayList<>();
    Row.Builder row = new Row.Builder();
    for (int i = 0; i < program.rows(); i++) {
      program.forEachEntry(i, (variable, coefficient) -> row.add(coefficient, variable));
      terms.add(CreaseProgram.Term.between(program.rowLower(i), row.build(), program.rowUpper(i)));
    }
    CreaseProgram creases =
        new CreaseProgram(
            table(n, program::cost), table(n, program::lower), table(n, program::upper), terms);
    Outcome outcome = Sifting.solve(creases, start, point -> stop.getAsBoolean());
    double[] duals = table(terms.size(), i -> 0.0 - outcome.slopes()[i]);
    return switch (outcome.ending()) {
      case OPTIMAL -> LinearSolution.optimal(outcome.point(), duals);
      case INFEASIBLE -> LinearSolution.infeasible(duals);
      case UNBOUNDED -> LinearSolution.unbounded(outcome.point(), outcome.ray());
      case STOPPED, STUCK ->
          LinearSolution.undecided(outcome.isFeasible() ? outcome.point() : new double[0]);
    };
  }

  private static double[] table(int size, IntToDoubleFunction entry) {
    return IntStream.range(0, size).mapToDouble(entry).toArray();
  }
}
