package dev.crease.solver.dc;

import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Ranges;

/** The mean-value form, about the centre at which its lower end is greatest. */
final class MeanValue implements Bounder {
  private final Gradient gradient;
  private final Ranges atCentre;
  private final double[] centre;
  private final double[] drops;

  MeanValue(Landscape landscape, Gradient gradient) {
    this.gradient = gradient;
    atCentre = landscape.newRanges();
    centre = new double[landscape.variables];
    drops = new double[centre.length];
  }

  @Override
  public double bound(Inquiry inquiry) {
    Ranges ranges = inquiry.ranges;
    if (!gradient.isKnownOver(ranges)) {
      return Double.NEGATIVE_INFINITY;
    }
    double[] least = gradient.slopes.lower;
    double[] most = gradient.slopes.upper;
    double drop = 0;
    for (int j = 0; j < centre.length; j++) {
      double share = least[j] >= 0 ? 0 : most[j] <= 0 ? 1 : -least[j] / (most[j] - least[j]);
      centre[j] =
          share == 0
              ? ranges.lower[j]
              : share == 1
                  ? ranges.upper[j]
                  : Math.min(ranges.upper[j], ranges.lower[j] + share * ranges.width(j));
      drops[j] =
          Outward.leastProduct(
              least[j],
              most[j],
              Outward.down(ranges.lower[j] - centre[j]),
              Outward.up(ranges.upper[j] - centre[j]));
      drop = Double.isFinite(centre[j]) ? Outward.down(drop + drops[j]) : Double.NEGATIVE_INFINITY;
    }
    atCentre.reset(centre, centre);
    if (Double.isInfinite(drop) || !atCentre.forward()) {
      return Double.NEGATIVE_INFINITY;
    }
    double value = atCentre.lower[inquiry.landscape.objective];
    if (!inquiry.isRelaxed) {
      System.arraycopy(centre, 0, inquiry.point, 0, centre.length);
      inquiry.isPromising = value < inquiry.cutoff || inquiry.landscape.constraints.length > 0;
    }
    double bound = Outward.down(value + drop);
    return bound > inquiry.cutoff || narrow(ranges, Outward.up(inquiry.cutoff - bound))
        ? bound
        : Double.POSITIVE_INFINITY;
  }

  /** A monotone variable cannot go further uphill than the room below the cutoff. */
  private boolean narrow(Ranges ranges, double room) {
    boolean isOpen = true;
    for (int j = 0; j < centre.length; j++) {
      if (gradient.slopes.lower[j] > 0) {
        isOpen &=
            ranges.narrow(
                j,
                Double.NEGATIVE_INFINITY,
                Outward.up(centre[j] + Outward.up(room / gradient.slopes.lower[j])));
      } else if (gradient.slopes.upper[j] < 0) {
        isOpen &=
            ranges.narrow(
                j,
                Outward.down(centre[j] + Outward.down(room / gradient.slopes.upper[j])),
                Double.POSITIVE_INFINITY);
      }
    }
    return isOpen;
  }
}
