package dev.crease.internal.formats;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** Writes CSV in which no text can be taken for a formula. */
public final class CsvOutput {
  private CsvOutput() {}

  /** Writes rows whose cells are numbers or text. A number that is not finite is left empty. */
  public static void write(List<List<?>> rows, Writer out) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    rows.forEach(row -> csv.writeRecord(row.stream().map(CsvOutput::cell).toList()));
    csv.flush();
  }

  public static String of(List<List<?>> rows) {
    StringWriter out = new StringWriter();
    try {
      write(rows, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** A value as it is read back. */
  public static String cell(Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Numbers.exact(number.doubleValue()) : "";
    }
    String text = Texts.trim(Texts.printable(value.toString()));
    return !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
