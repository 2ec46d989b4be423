package dev.crease.provider.location;

import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.internal.formats.CsvTable;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.regions.AnswerOptions;
import dev.crease.problem.location.Objective;
import java.nio.file.Path;
import java.util.List;

/** The options that shape a location problem. */
final class LocationOptions {

  static final Option<Objective> OBJECTIVE =
      Option.choice("objective", "of the weighted distances (sum)", Objective.class)
          .withDefault(Objective.SUM);

  static final Option<Path> WITHIN =
      Option.file("within", "the facility must lie in these polygons");

  static final Option<String> WEIGHT =
      Option.text("weight", "NAME", "the column or property with the weights (weight)");

  static final Option<Boolean> PLANAR = Option.flag("planar", "the coordinates are not degrees");

  static final Option<Boolean> DEGREES =
      Option.flag("degrees", "the coordinates are degrees, even in columns x and y");

  static final List<Option<?>> ALL =
      List.of(
          AnswerOptions.DISTANCE,
          OBJECTIVE,
          WITHIN,
          AnswerOptions.BEST,
          AnswerOptions.APART,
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
}
