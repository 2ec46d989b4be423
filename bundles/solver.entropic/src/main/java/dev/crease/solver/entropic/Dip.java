package dev.crease.solver.entropic;

import dev.crease.internal.continuum.Family;
import dev.crease.internal.linear.Vectors;

/**
 * A local minimum of a side's slack. A smooth one slides as the point moves, which bends the
 * constraint that it stands for: the bend is the sum of the squares of some linear forms.
 */
final class Dip {
  final Cut cut;
  final boolean isSmooth;

  /** Over the family's columns. */
  final double[][] forms;

  /** For each form, how the dip slides against its value. */
  private final double[][] slides;

  Dip(Cut cut, boolean isSmooth, double[][] forms, double[][] slides) {
    this.cut = cut;
    this.isSmooth = isSmooth;
    this.forms = forms;
    this.slides = slides;
  }

  /** The cut where the dip will be after a multiple of a change of the point. */
  Cut slid(double multiple, double[] change) {
    if (forms.length == 0 || multiple == 0) {
      return cut;
    }
    Family family = cut.side.family;
    double[] at = cut.at.clone();
    for (int i = 0; i < forms.length; i++) {
      double value = 0;
      for (int k = 0; k < family.columns.length; k++) {
        value += forms[i][k] * change[family.columns[k]];
      }
      Vectors.add(-multiple * value, slides[i], at);
    }
    family.confine(at);
    return cut.side.grid.steps(at, cut.at) < 1 ? cut.side.cutAt(at) : cut;
  }
}
