package dev.crease.solver.dc;

import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Slopes;

/**
 * Where the objective strictly falls along a variable and no range is in the way, a minimiser can
 * lie only on that variable's first bound. There must be a minimiser, so the first box must be
 * finite.
 */
final class Monotonicity implements Contractor {
  private final Landscape landscape;
  private final Gradient gradient;
  private final Slopes ofConstraint;
  private final boolean[] mayFall;
  private final boolean[] mayRise;
  private final boolean applies;

  Monotonicity(Landscape landscape, Gradient gradient) {
    this.landscape = landscape;
    this.gradient = gradient;
    ofConstraint = new Slopes(landscape.tape);
    mayFall = new boolean[landscape.variables];
    mayRise = new boolean[landscape.variables];
    applies = landscape.isBounded() && !landscape.tape.hasChoices;
  }

  @Override
  public boolean contract(Inquiry inquiry) {
    if (!applies || !gradient.isKnownOver(inquiry.ranges) || !findFreeWays()) {
      return true;
    }
    boolean hasNarrowed = false;
    for (int j = 0; j < mayFall.length; j++) {
      if (mayFall[j] || mayRise[j]) {
        double end =
            mayFall[j] ? landscape.statement.box[j].lower() : landscape.statement.box[j].upper();
        hasNarrowed |= inquiry.ranges.width(j) > 0;
        if (!inquiry.ranges.narrow(j, end, end)) {
          return false;
        }
      }
    }
    return !hasNarrowed || inquiry.ranges.forward();
  }

  /**
   * Finds the variables that gain by moving one way, and keep every range. Returns whether there
   * are any.
   */
  private boolean findFreeWays() {
    boolean isAny = false;
    for (int j = 0; j < mayFall.length; j++) {
      mayFall[j] = gradient.slopes.lower[j] > 0;
      mayRise[j] = gradient.slopes.upper[j] < 0;
      isAny |= mayFall[j] || mayRise[j];
    }
    for (int i = 0; i < landscape.constraints.length && isAny; i++) {
      int node = landscape.constraints[i];
      if (!ofConstraint.enclose(node, gradient.plain)) {
        return false;
      }
      boolean mustNotFall =
          gradient.plain.lower[node] <= landscape.lower[i]
              && landscape.lower[i] > -Outward.INFINITY;
      boolean mustNotRise =
          gradient.plain.upper[node] >= landscape.upper[i] && landscape.upper[i] < Outward.INFINITY;
      isAny = false;
      for (int j = 0; j < mayFall.length; j++) {
        // A slope that only touches zero on the box may have the other sign just outside it.
        boolean isAbsent = !ofConstraint.reaches(j);
        boolean rises = isAbsent || ofConstraint.lower[j] > 0;
        boolean falls = isAbsent || ofConstraint.upper[j] < 0;
        mayFall[j] &= (!mustNotFall || falls) && (!mustNotRise || rises);
        mayRise[j] &= (!mustNotFall || rises) && (!mustNotRise || falls);
        isAny |= mayFall[j] || mayRise[j];
      }
    }
    return isAny;
  }
}
