package dev.crease.internal.cli;

import dev.crease.api.Data;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A member of a result as a table that folds away. */
final class HtmlTable {
  private static final int MOST_ROWS = 2_000;
  private static final int MOST_ROWS_UNFOLDED = 25;
  private static final int MOST_PARTS = 12;

  private HtmlTable() {}

  /**
   * An object has a row for each member, and a list of objects a column for each. Empty if there is
   * no row.
   */
  static String of(String name, Data data) {
    List<Map<String, Data>> rows = rowsOf(data).limit(MOST_ROWS).toList();
    if (rows.isEmpty()) {
      return "";
    }
    List<String> columns =
        rows.stream()
            .flatMap(row -> row.keySet().stream())
            .distinct()
            .limit(MOST_PARTS)
            .sorted(Comparator.comparing("value"::equals))
            .toList();
    long count = rowsOf(data).count();
    StringBuilder html =
        new StringBuilder(count <= MOST_ROWS_UNFOLDED ? "<details open>" : "<details>");
    html.append("<summary>" + Texts.escapeMarkup(name));
    html.append(
        count > MOST_ROWS
            ? " (the first "
                + Numbers.grouped(MOST_ROWS, 9)
                + " of "
                + Numbers.grouped((double) count, 9)
                + "; --json lists all)"
            : count > 1 ? " (" + count + ")" : "");
    html.append("</summary>\n<table>\n<tr>");
    columns.forEach(
        column -> html.append(cell("th", rows.get(0).get(column) instanceof Data.Numeric, column)));
    for (Map<String, Data> row : rows) {
      html.append("\n<tr>");
      columns.stream()
          .map(column -> row.getOrDefault(column, new Data.Nothing()))
          .forEach(value -> html.append(cell("td", value instanceof Data.Numeric, text(value))));
    }
    return html.append("\n</table></details>\n").toString();
  }

  private static Stream<Map<String, Data>> rowsOf(Data data) {
    if (data instanceof Data.Members object) {
      return object.members().entrySet().stream()
          .map(member -> Map.of("name", Data.of(member.getKey()), "value", member.getValue()));
    }
    return (data instanceof Data.Items list ? list.items().stream() : Stream.of(data))
        .map(
            item -> item instanceof Data.Members object ? object.members() : Map.of("value", item));
  }

  private static String cell(String tag, boolean isNumber, String text) {
    return "<"
        + tag
        + (isNumber ? " class=\"number\">" : ">")
        + Texts.escapeMarkup(text)
        + "</"
        + tag
        + ">";
  }

  private static String text(Data data) {
    if (data instanceof Data.Members object) {
      return some(
          object.members().entrySet(), member -> member.getKey() + " = " + text(member.getValue()));
    }
    if (data instanceof Data.Items list) {
      return "[" + some(list.items(), HtmlTable::text) + "]";
    }
    if (data instanceof Data.Numeric number && Double.isFinite(number.value())) {
      return Numbers.rounded(number.value(), 10);
    }
    return data instanceof Data.Text text
        ? text.value()
        : data instanceof Data.Flag flag ? String.valueOf(flag.value()) : "";
  }

  private static <T> String some(Collection<T> parts, Function<T, String> text) {
    return parts.stream()
        .limit(MOST_PARTS)
        .map(text)
        .collect(
            Collectors.joining(
                ", ",
                "",
                parts.size() > MOST_PARTS ? ", and " + (parts.size() - MOST_PARTS) + " more" : ""));
  }
}
