package dev.crease.internal.cli;

import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Result;
import dev.crease.internal.broker.Session;
import dev.crease.internal.formats.JsonOutput;
import dev.crease.internal.formats.OutputFiles;
import dev.crease.internal.formats.ResultFormat;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The files that a command was asked to write. They are vetted before the work begins. */
final class Outputs {
  private final Session session;
  private final Task task;
  private final Map<Path, String> formats = new LinkedHashMap<>();

  Outputs(Session session, Task task) {
    this.session = session;
    this.task = task;
    SortedSet<String> writable = new TreeSet<>(session.renderers(task.problem()).keySet());
    writable.addAll(List.of("json", "html"));
    for (Option<Path> option : Verb.OUTPUTS) {
      for (Path file : task.options().all(option)) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String format = name.substring(name.lastIndexOf('.') + 1);
        Set<String> allowed =
            option.equals(Verb.OUT) ? writable : Set.of(option.equals(Verb.PLOT) ? "svg" : "html");
        if (!allowed.contains(format)) {
          throw new InputException(
              option + " " + file + ": the name must end in ." + String.join(" or .", allowed));
        }
        if (!writable.contains(format)) {
          throw new InputException(option + " " + file + ": no live renderer draws this problem");
        }
        OutputFiles.requireWritable(file);
        OutputFiles.requireNoInput(
            option, file, Task.inputs(task.files(), task.options(), session.catalogue()));
        formats.put(file, format);
      }
    }
  }

  /** Makes every file before it writes any. */
  void write(Result result) {
    Map<Path, String> contents = new LinkedHashMap<>();
    formats.forEach((file, format) -> contents.put(file, content(format, result)));
    contents.forEach(OutputFiles::write);
  }

  private String content(String format, Result result) {
    if (format.equals("json")) {
      return JsonOutput.of(ResultFormat.write(result));
    }
    return session
        .render(format, task.problem(), result, task.options())
        .orElseGet(() -> HtmlReport.of(session, task, result));
  }
}
