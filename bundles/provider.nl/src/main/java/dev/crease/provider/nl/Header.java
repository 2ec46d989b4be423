package dev.crease.provider.nl;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The ten lines of counts that begin a file. They are text even if the rest is not. */
record Header(
    int variables,
    int constraints,
    int objectives,
    int definitions,
    int jacobianEntries,
    int gradientEntries,
    boolean isBigEndian) {
  /**
   * Reads it after the letter that tells the form, and refuses counts that a file of this size
   * cannot have.
   */
  static Header read(Tokens.Text text, int bytes) {
    List<int[]> lines = Stream.generate(text::restOfLine).limit(10).toList();
    int[] sizes = lines.get(1);
    if (Arrays.stream(lines.get(6)).anyMatch(count -> count > 0)) {
      throw text.fault("it has integer variables, and Crease takes only continuous ones");
    }
    if (sizes[5] > 0 || lines.get(5)[1] > 0) {
      throw text.fault(
          "it has "
              + (sizes[5] > 0 ? "logical constraints" : "imported functions")
              + ", which Crease does not take");
    }
    long definitions = Arrays.stream(lines.get(9)).asLongStream().sum();
    if ((long) sizes[0] + sizes[1] + sizes[2] + definitions > bytes) {
      throw text.fault(
          "the header declares more variables and constraints than the file can hold; is it cut short?");
    }
    return new Header(
        sizes[0],
        sizes[1],
        sizes[2],
        (int) definitions,
        lines.get(7)[0],
        lines.get(7)[1],
        lines.get(5)[2] == 2);
  }
}
