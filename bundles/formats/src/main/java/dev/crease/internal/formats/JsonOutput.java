package dev.crease.internal.formats;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.crease.api.Data;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Writes JSON for people as well as programs: what fits on a line stays on one. */
public final class JsonOutput {
  private static final int WIDTH = 90;

  private JsonOutput() {}

  /** The text of a tree, with a final line break. */
  public static String of(Data data) {
    StringBuilder out = new StringBuilder();
    write(data, "", false, out);
    return out.append('\n').toString();
  }

  /** The same on one line, however long. */
  public static String line(Data data) {
    StringBuilder out = new StringBuilder();
    write(data, "", true, out);
    return out.append('\n').toString();
  }

  private static void write(Data data, String indent, boolean isFlat, StringBuilder out) {
    if (data instanceof Data.Members || data instanceof Data.Items) {
      writeContainer(data, indent, isFlat, out);
    } else if (data instanceof Data.Text text) {
      quote(text.value(), out);
    } else if (data instanceof Data.Numeric number && Double.isFinite(number.value())) {
      out.append(Numbers.exact(number.value()));
    } else {
      out.append(data instanceof Data.Flag flag ? flag.value() : "null");
    }
  }

  private static void writeContainer(Data data, String indent, boolean isFlat, StringBuilder out) {
    boolean named = data instanceof Data.Members;
    boolean oneLine = isFlat || roomLeft(data, WIDTH - indent.length()) >= 0;
    Iterator<String> names = named ? data.asMap().keySet().iterator() : Collections.emptyIterator();
    String inner = indent + "  ";
    String separator = oneLine ? "" : "\n" + inner;
    out.append(named ? '{' : '[');
    for (Data child : children(data)) {
      out.append(separator);
      if (named) {
        quote(names.next(), out);
        out.append(": ");
      }
      write(child, inner, isFlat, out);
      separator = oneLine ? ", " : ",\n" + inner;
    }
    out.append(oneLine ? "" : "\n" + indent).append(named ? '}' : ']');
  }

  /** Roughly the columns left after the value; it stops counting once they run out. */
  private static int roomLeft(Data data, int room) {
    int left = room - (data instanceof Data.Text text ? text.value().length() + 4 : 8);
    for (Iterator<Data> each = children(data).iterator(); left >= 0 && each.hasNext(); ) {
      left = roomLeft(each.next(), left - (data instanceof Data.Members ? 8 : 4));
    }
    return left;
  }

  private static Collection<Data> children(Data data) {
    if (data instanceof Data.Members object) {
      return object.members().values();
    }
    return data instanceof Data.Items list ? list.items() : List.of();
  }

  private static void quote(String text, StringBuilder out) {
    JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
    out.append('"');
  }
}
