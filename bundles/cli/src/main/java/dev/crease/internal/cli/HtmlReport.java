package dev.crease.internal.cli;

import dev.crease.api.Result;
import dev.crease.internal.broker.Session;
import dev.crease.internal.formats.Texts;
import java.util.stream.Collectors;

/** One self-contained page for any family: the answer, what was proved, and the picture. */
final class HtmlReport {
  private static final String STYLE =
      """
      body { font: 16px/1.5 Helvetica, Arial, sans-serif; color: #1f2933; }
      main { max-width: 900px; margin: 2em auto; padding: 0 1em; }
      p { white-space: pre-wrap; }
      svg { max-width: 100%; height: auto; }
      .warning { border-left: 4px solid #e08a00; padding-left: 1em; }
      """;

  private HtmlReport() {}

  static String of(Session session, Task task, Result result) {
    StringBuilder page =
        new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n");
    page.append("<title>Crease: " + Texts.escapeMarkup(Summary.headline(result)) + "</title>\n");
    page.append("<style>\n" + STYLE + "</style>\n<main>\n");
    page.append("<h1>" + Texts.escapeMarkup(Summary.headline(result)) + "</h1>\n");
    page.append(paragraph("<p>", task.problem().describe()));
    result.message().ifPresent(message -> page.append(paragraph("<p>", message)));
    result.warnings().forEach(warning -> page.append(paragraph("<p class=\"warning\">", warning)));
    page.append(paragraph("<p>", Summary.details(session, task, result)));
    session.render("svg", task.problem(), result, task.options()).ifPresent(page::append);
    page.append("<h2>What was proved</h2>\n");
    page.append(
        paragraph("<p>", result.check().map(Summary::of).orElse("") + Summary.origin(result)));
    return page.append("</main>\n</html>\n").toString();
  }

  private static String paragraph(String tag, String text) {
    return text.lines().map(Texts::escapeMarkup).collect(Collectors.joining("\n", tag, "</p>\n"));
  }
}
