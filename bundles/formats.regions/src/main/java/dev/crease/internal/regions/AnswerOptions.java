package dev.crease.internal.regions;

import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.geometry.Gauge;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The options that ask for several answers, far enough apart. */
public final class AnswerOptions {
  public static final Option<Gauge> DISTANCE =
      Option.of(
              "distance",
              "D",
              "l1, linf, l2, or gauge:X1,Y1,X2,Y2,... by its unit ball (l1)",
              AnswerOptions::gauge)
          .withDefault(Gauge.l1())
          .suggesting("l1", "linf", "l2", "gauge:");
  public static final Option<Integer> BEST =
      Option.integer(
              "best",
              "K",
              "K answers, each the best that keeps --apart from the earlier (1)",
              1,
              1000)
          .withDefault(1);
  public static final Option<Double> APART =
      Option.number("apart", "R", "the least distance between answers; kilometres for degrees", 0);

  private AnswerOptions() {}

  /** Hands {@code best} the number of answers and their distance, if several are asked for. */
  public static void apply(
      Options options, Consumer<String> notes, BiConsumer<Integer, Double> best) {
    int answers = options.get(BEST);
    Optional<Double> apart = options.find(APART);
    if (answers == 1) {
      apart.ifPresent(
          unused -> notes.accept("--apart has no effect unless --best asks for several answers"));
      return;
    }
    try {
      best.accept(
          answers,
          apart.orElseThrow(
              () ->
                  new InputException(
                      "--best needs --apart R, the least distance between answers")));
    } catch (IllegalArgumentException e) {
      throw new InputException("--apart: " + e.getMessage());
    }
  }

  private static Gauge gauge(String text) {
    String name = text.toLowerCase(Locale.ROOT).strip();
    if (name.startsWith("gauge:")) {
      return Gauge.polyhedral(
          Arrays.stream(name.substring("gauge:".length()).split(",", -1))
              .mapToDouble(AnswerOptions::corner)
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
