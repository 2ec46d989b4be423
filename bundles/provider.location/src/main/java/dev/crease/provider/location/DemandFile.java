package dev.crease.provider.location;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.location.Demand;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The demand that a file holds, and what its coordinates mean. */
record DemandFile(Input input, Demand demand, boolean inDegrees) {
  /** A number of a demand point. */
  enum Field {
    X,
    Y,
    WEIGHT
  }

  /** Makes the error for a number of the point at an index, with its place in the file. */
  @FunctionalInterface
  interface Blame {
    InputException of(int index, Field field, String cause);
  }

  /** Checks the ranges of the numbers. {@code names} may be empty. */
  static DemandFile of(
      Input input,
      double[] x,
      double[] y,
      double[] weight,
      List<String> names,
      boolean inDegrees,
      Blame blame) {
    for (int i = 0; i < x.length; i++) {
      if (weight[i] < 0) {
        throw blame.of(i, Field.WEIGHT, "the weight " + Numbers.exact(weight[i]) + " is negative");
      }
      if (weight[i] > Demand.LARGEST_WEIGHT) {
        throw blame.of(i, Field.WEIGHT, "the weight is beyond the limit of 1e100");
      }
      if (Math.max(Math.abs(x[i]), Math.abs(y[i])) > Demand.LARGEST_COORDINATE) {
        throw blame.of(
            i,
            Math.abs(x[i]) > Math.abs(y[i]) ? Field.X : Field.Y,
            "a coordinate is beyond the limit of 1e15");
      }
      if (inDegrees && (x[i] < -180 || x[i] > 360)) {
        throw blame.of(i, Field.X, notDegrees(x[i], "longitude"));
      }
      if (inDegrees && Math.abs(y[i]) > 90) {
        throw blame.of(i, Field.Y, notDegrees(y[i], "latitude"));
      }
    }
    if (Arrays.stream(weight).allMatch(each -> each == 0)) {
      throw InputException.in(input, "every weight is zero, so no site is better than another");
    }
    Demand demand = Demand.of(x, y, weight);
    return new DemandFile(input, names.isEmpty() ? demand : demand.named(names), inDegrees);
  }

  /**
   * The weights of demand that has none. It says so if one of the {@code names} looks like them.
   */
  static double[] equalWeights(
      Input input, int count, Collection<String> names, Consumer<String> notes) {
    Stream.of("weight", "population", "demand")
        .flatMap(usual -> Spelling.nearest(usual, names).stream())
        .findFirst()
        .ifPresent(
            name ->
                notes.accept(
                    input
                        + " has no weights, so all points count alike; --weight "
                        + Texts.quote(name)
                        + " would weigh them"));
    double[] weights = new double[count];
    Arrays.fill(weights, 1);
    return weights;
  }

  private static String notDegrees(double value, String what) {
    return Numbers.exact(value)
        + " is no "
        + what
        + " in degrees; if the coordinates are planar, give --planar";
  }
}
