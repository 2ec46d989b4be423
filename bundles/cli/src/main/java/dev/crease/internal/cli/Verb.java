package dev.crease.internal.cli;

import dev.crease.api.CommonOptions;
import dev.crease.api.Option;
import dev.crease.internal.broker.Catalogue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A command's name, its help, and the options that it takes beside those of extensions. */
public record Verb(
    String name, String operands, String purpose, List<Option<?>> options, boolean takesProblem) {
  public static final Option<Boolean> JSON = Option.flag("json", "print JSON, not text for people");
  public static final Option<Boolean> HELP = Option.flag("help", "show this help");

  static final Option<Path> OUT =
      Option.file("out", "also write the result: .json, .csv or .geojson; may be repeated");
  static final Option<Path> PLOT = Option.file("plot", "draw the result: .svg");
  static final Option<Path> REPORT =
      Option.file("report", "write a page with the answer, its proofs, pictures and tables: .html");
  static final Option<Path> RESULT =
      Option.file("result", "the stored result, as --json or --out gave it");

  /** These name files that a command writes. */
  public static final List<Option<Path>> OUTPUTS = List.of(OUT, PLOT, REPORT);

  public static final Verb SOLVE =
      new Verb(
          "solve",
          "FILE...",
          "read the files as one problem, solve it, check the answer and print it",
          withCommon(JSON, OUT, PLOT, REPORT),
          true);

  public static final Verb CHECK =
      new Verb(
          "check",
          "FILE... --result R.json",
          "check a stored result against the problem",
          withCommon(RESULT, JSON, OUT, PLOT, REPORT),
          true);

  public static final Verb EXPLAIN =
      new Verb(
          "explain",
          "FILE...",
          "say what the problem is, which solvers take it, and why others decline",
          withCommon(JSON, OUT, PLOT, REPORT),
          true);

  public static final Verb SOLVERS =
      new Verb(
          "solvers",
          "",
          "list the live solvers, their guarantees and options",
          List.of(JSON),
          false);

  /** These options, then those that every solve honours. */
  public static List<Option<?>> withCommon(Option<?>... own) {
    List<Option<?>> options = new ArrayList<>(List.of(own));
    options.addAll(CommonOptions.all());
    return List.copyOf(options);
  }

  /** Its own options, and those of the live extensions if it takes a problem. */
  public List<Option<?>> allOptions(Catalogue catalogue) {
    List<Option<?>> all = new ArrayList<>(options);
    all.add(HELP);
    if (takesProblem) {
      catalogue.all().forEach(extension -> all.addAll(extension.options()));
    }
    return all;
  }
}
