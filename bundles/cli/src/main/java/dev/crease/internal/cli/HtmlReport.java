package dev.crease.internal.cli;

import dev.crease.api.Check;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.internal.broker.Session;
import dev.crease.internal.formats.ResultFormat;
import dev.crease.internal.formats.Texts;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One self-contained page for any family: the answer, what was proved, the pictures and the tables.
 */
final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      body { font: 16px/1.5 Helvetica, Arial, sans-serif; color: #1f2933; }
      main { max-width: 900px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
      h2 { margin-top: 1.6em; border-bottom: 1px solid #c9ced4; font-size: 1.2em; }
      pre, details { overflow-x: auto; font-size: 14px; }
      svg { max-width: 100%; height: auto; }
      summary { margin: 0.5em 0; font-weight: bold; cursor: pointer; }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
      th, td { padding: 2px 14px; text-align: left; vertical-align: top; overflow-wrap: normal; }
      tr:nth-child(even) { background: #f3f5f7; }
      .number { text-align: right; white-space: nowrap; }
      .verified, .trusted, .warning, .fault { margin: 0.4em 0; border-left: 4px solid #e08a00; padding-left: 0.8em; }
      .verified { border-color: #2f6f4f; }
      .fault { border-color: #c8372d; }
      </style>
      """;

  private final StringBuilder page = new StringBuilder(HEAD);

  private HtmlReport() {}

  static String of(Session session, Task task, Result result) {
    return new HtmlReport().write(session, task, result);
  }

  private String write(Session session, Task task, Result result) {
    add("title", "Crease: " + Summary.headline(result));
    page.append("<main>\n");
    add("h1", Summary.headline(result));
    add("p", task.problem().describe());
    result.message().ifPresent(message -> add("p", message));
    result.warnings().forEach(warning -> addFinding("warning", "Warning: " + warning));
    result.check().ifPresent(this::addProofs);
    String details = Summary.details(session, task, result);
    if (!details.isBlank()) {
      add("h2", "The answer");
      add("pre", details);
    }
    session.render("svg", task.problem(), result, task.options()).ifPresent(page::append);
    add("h2", "Tables");
    Map<String, Data> stored = ResultFormat.write(result).asMap();
    stored.forEach(
        (name, data) ->
            page.append(
                !Result.isCommonMember(name) || name.equals("values") || name.equals("statistics")
                    ? HtmlTable.of(name, data)
                    : ""));
    add("h2", "The solve");
    add(
        "p",
        "Files: "
            + task.files().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining(", ")));
    add("p", Summary.origin(result));
    return page.append("</main>\n</html>\n").toString();
  }

  private void addProofs(Check check) {
    add("h2", "What was proved");
    add("p", Summary.verdict(check));
    check.faults().forEach(fault -> addFinding("fault", "Fault: " + fault));
    check.verified().forEach(claim -> addFinding("verified", "Verified: " + claim));
    check.trusted().forEach(claim -> addFinding("trusted", "Rests on the solver: " + claim));
  }

  private void addFinding(String kind, String text) {
    page.append("<p class=\"" + kind + "\">" + Texts.escapeMarkup(text) + "</p>\n");
  }

  private void add(String tag, String text) {
    page.append(
        text.lines()
            .map(Texts::escapeMarkup)
            .collect(Collectors.joining("\n", "<" + tag + ">", "</" + tag + ">\n")));
  }
}
