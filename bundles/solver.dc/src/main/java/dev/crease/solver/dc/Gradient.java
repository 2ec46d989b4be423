package dev.crease.solver.dc;

import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Ranges;
import dev.crease.internal.tape.Slopes;
import dev.crease.internal.tape.Tape;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The plain enclosures over a cell's box, and that of the objective's gradient. Several steps share
 * it.
 */
final class Gradient {
  /** These hold at every point of the box, feasible or not. */
  final Ranges plain;

  final Slopes slopes;

  private final Landscape landscape;
  private final Ranges atCentre;

  /**
   * The functions with an edge to their domain whose operand is a sum that may repeat a variable.
   */
  private final int[] guardedSums;

  private boolean isKnown;

  Gradient(Landscape landscape) {
    this.landscape = landscape;
    plain = landscape.newRanges();
    slopes = new Slopes(landscape.tape);
    atCentre = landscape.newRanges();
    Tape.Node[] nodes = landscape.tape.nodes;
    guardedSums =
        IntStream.range(0, landscape.tape.hasChoices ? 0 : nodes.length)
            .filter(
                i ->
                    nodes[i].kind == Tape.Kind.UNARY
                        && !nodes[i].function.isRegular(-Outward.INFINITY, Outward.INFINITY))
            .filter(i -> nodes[nodes[i].operands[0]].kind == Tape.Kind.SUM)
            .filter(
                i ->
                    Arrays.stream(nodes[nodes[i].operands[0]].operands)
                        .anyMatch(
                            term ->
                                nodes[term].kind == Tape.Kind.PRODUCT
                                    || term < landscape.variables))
            .filter(
                i ->
                    Arrays.stream(nodes[nodes[i].operands[0]].operands)
                        .anyMatch(term -> term >= landscape.variables))
            .toArray();
  }

  /** Brings them up to date. Returns false if the objective is not regular on the box. */
  boolean isKnownOver(Ranges ranges) {
    int n = landscape.variables;
    if (!Arrays.equals(plain.lower, 0, n, ranges.lower, 0, n)
        || !Arrays.equals(plain.upper, 0, n, ranges.upper, 0, n)) {
      plain.reset(ranges.lower, ranges.upper);
      isKnown =
          plain.forward()
              && (slopes.enclose(landscape.objective, plain)
                  || (sharpen(ranges) && slopes.enclose(landscape.objective, plain)));
    }
    return isKnown;
  }

  /**
   * A sum that repeats a variable may only seem to leave the domain of a root or a logarithm. Its
   * mean-value form tells. Returns whether any was narrowed.
   */
  private boolean sharpen(Ranges ranges) {
    boolean isSharper = false;
    for (int node : guardedSums) {
      Tape.Node curve = landscape.tape.nodes[node];
      int sum = curve.operands[0];
      if (!curve.function.isRegular(plain.lower[sum], plain.upper[sum])
          && slopes.enclose(sum, plain)) {
        double[] centre =
            IntStream.range(0, landscape.variables)
                .mapToDouble(j -> plain.lower[j] / 2 + plain.upper[j] / 2)
                .toArray();
        double reach = 0;
        for (int j = 0; j < centre.length; j++) {
          reach =
              Outward.up(
                  reach
                      + Outward.greatestProduct(
                          0,
                          Math.max(-slopes.lower[j], slopes.upper[j]),
                          0,
                          Outward.up(
                              Math.max(centre[j] - plain.lower[j], plain.upper[j] - centre[j]))));
        }
        atCentre.reset(centre, centre);
        if (Arrays.stream(centre).allMatch(Double::isFinite)
            && atCentre.forward()
            && atCentre.lower[sum] <= atCentre.upper[sum]) {
          isSharper |=
              plain.narrow(
                      sum,
                      Outward.down(atCentre.lower[sum] - reach),
                      Outward.up(atCentre.upper[sum] + reach))
                  && plain.forward();
          ranges.narrow(sum, plain.lower[sum], plain.upper[sum]);
        }
      }
    }
    return isSharper;
  }

  /** The enclosure that was last worked out, whichever box that was for. */
  boolean wasKnown() {
    return isKnown;
  }
}
