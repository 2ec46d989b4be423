package dev.crease.provider.location;

import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.geometry.Gauge;
import dev.crease.internal.formats.CsvTable;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.Objective;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The options that shape a location problem. */
final class LocationOptions {
  static final Option<Gauge> DISTANCE =
      Option.of(
              "distance",
              "D",
              "l1, linf, l2, or gauge:X1,Y1,X2,Y2,... by its unit ball (l1)",
              LocationOptions::gauge)
          .withDefault(Gauge.l1())
          .suggesting("l1", "linf", "l2", "gauge:");

  static final Option<Objective> OBJECTIVE =
      Option.choice("objective", "of the weighted distances (sum)", Objective.class)
          .withDefault(Objective.SUM);

  static final Option<Path> WITHIN =
      Option.file("within", "the facility must lie in these polygons");

  static final Option<Integer> BEST =
      Option.integer(
              "best",
              "K",
              "K answers, each the best that keeps --apart from the earlier (1)",
              1,
              LocationProblem.MOST_ANSWERS)
          .withDefault(1);

  static final Option<Double> APART =
      Option.number("apart", "R", "the least distance between answers; kilometres for degrees", 0);

  static final Option<String> WEIGHT =
      Option.text("weight", "NAME", "the column or property with the weights (weight)");

  static final Option<Boolean> PLANAR = Option.flag("planar", "the coordinates are not degrees");

  static final Option<Boolean> DEGREES =
      Option.flag("degrees", "the coordinates are degrees, even in columns x and y");

  static final List<Option<?>> ALL =
      List.of(
          DISTANCE,
          OBJECTIVE,
          WITHIN,
          BEST,
          APART,
          WEIGHT,
          PLANAR,
          DEGREES,
          CsvTable.DECIMAL,
          Texts.ENCODING);

  private LocationOptions() {}

  /** Whether coordinates are degrees, given what the file suggests. */
  static boolean meanDegrees(Options options, boolean suggested) {
    if (options.get(PLANAR) && options.get(DEGREES)) {
      throw new InputException("--planar and --degrees contradict each other");
    }
    return options.get(DEGREES) || (suggested && !options.get(PLANAR));
  }

  private static Gauge gauge(String text) {
    String name = text.toLowerCase(Locale.ROOT).strip();
    if (name.startsWith("gauge:")) {
      return Gauge.polyhedral(
          Arrays.stream(name.substring("gauge:".length()).split(",", -1))
              .mapToDouble(LocationOptions::corner)
              .toArray());
    }
    return switch (name) {
      case "l1" -> Gauge.l1();
      case "linf" -> Gauge.linf();
      case "l2" -> Gauge.l2();
      default ->
          throw new IllegalArgumentException(
              "the distances are l1, linf, l2 and gauge:X1,Y1,X2,Y2,...");
    };
  }

  private static double corner(String text) {
    double value = Numbers.parse(text.strip());
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(Texts.quote(text) + " is no number");
    }
    return value;
  }
}
