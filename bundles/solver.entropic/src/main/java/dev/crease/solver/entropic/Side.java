package dev.crease.solver.entropic;

import dev.crease.api.InputException;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.continuum.Family;
import dev.crease.internal.linear.Vectors;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** One limit of a family, as a slack that must not be negative. It serves one thread. */
final class Side {
  final Family family;

  /** 1 for a lower limit, and -1 for an upper one. */
  final int sign;

  final double limit;
  final boolean isBound;
  final Grid grid;

  /** The largest coefficient, and the largest constant, on the grid. */
  final double largestCoefficient;

  final double largestConstant;

  /** The same for each term on its own. */
  final double[] largestTerms;

  private final Model model;
  private final UnaryOperator<double[]> terms;

  private Side(Model model, Family family, int sign, boolean isBound, double density) {
    this.model = model;
    this.family = family;
    this.sign = sign;
    this.isBound = isBound;
    limit = sign > 0 ? family.lower : family.upper;
    terms = family.newTerms();
    grid = new Grid(family, density, this::cutAt);
    int count = family.columns.length;
    largestTerms = new double[count + 1];
    for (Cut cut : grid.cuts) {
      for (int k = 0; k <= count; k++) {
        largestTerms[k] = Math.max(largestTerms[k], Math.abs(cut.terms[k]));
      }
    }
    largestCoefficient = Vectors.largest(Arrays.copyOf(largestTerms, count));
    largestConstant = largestTerms[count];
  }

  /** Those of the families, and then those of the variables' bounds. */
  static List<Side> of(ContinuumProgram program, Watch watch) {
    Model model = program.model;
    List<Family> families = new ArrayList<>(program.families);
    model.variables().stream()
        .filter(each -> Double.isFinite(model.lower(each)) || Double.isFinite(model.upper(each)))
        .forEach(
            each ->
                families.add(
                    Family.of(
                            new Constraint.Range(
                                each.name(), model.lower(each), each, model.upper(each)),
                            List.of(),
                            List.of())
                        .orElseThrow()));
    double density = Grid.density(program).orElse(0);
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < families.size(); i++) {
      watch.poll();
      for (int sign = 1; sign >= -1; sign -= 2) {
        if (Double.isFinite(sign > 0 ? families.get(i).lower : families.get(i).upper)) {
          sides.add(new Side(model, families.get(i), sign, i >= program.families.size(), density));
        }
      }
    }
    return sides;
  }

  Cut cutAt(double[] at) {
    double[] values = terms.apply(at);
    values[values.length - 1] -= limit;
    for (int k = 0; k < values.length; k++) {
      if (!Double.isFinite(values[k])) {
        throw undefinedAt(at);
      }
      values[k] *= sign;
    }
    return new Cut(this, at, values);
  }

  InputException undefinedAt(double[] at) {
    return model.fault(
        family.name,
        "the constraint "
            + family.name
            + " is undefined"
            + (at.length > 0 ? " at " + family.describe(at) : ""));
  }
}
