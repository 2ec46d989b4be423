package dev.crease.provider.network;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.internal.formats.CsvTable;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a TNTP file: metadata in angle brackets, comments after a tilde, and the body. */
final class TntpFile {
  private static final Pattern METADATA = Pattern.compile("<([^>]*+)>(.*)");
  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z};]+");
  private static final Pattern NODE = Pattern.compile("\\+?0*(\\d{1,18})(\\.0*)?");

  /** A line with its place. */
  record Line(Input input, int number, String text) {
    List<String> words() {
      return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    double number(String what, String word) {
      double value = Numbers.parse(word);
      if (!Double.isFinite(value)) {
        throw fault(
            what
                + (word.isEmpty()
                    ? " is missing"
                    : " is " + Texts.quote(word) + ", which is no number"));
      }
      return value;
    }

    double size(String what, String word) {
      double value = number(what, word);
      if (value < 0) {
        throw fault(what + " is negative");
      }
      return value;
    }

    /** The name of a node: its number, without padding. */
    String node(String word) {
      Matcher digits = NODE.matcher(word);
      if (!digits.matches()) {
        throw fault(Texts.quote(word) + " is not the number of a node");
      }
      return digits.group(1);
    }

    InputException fault(String cause) {
      return InputException.at(input, number, cause);
    }
  }

  private final Input input;
  private final Map<String, Line> metadata = new HashMap<>();
  private final List<Line> body = new ArrayList<>();
  private final List<Line> preface = new ArrayList<>();

  TntpFile(Input input, Options options, Consumer<String> notes) {
    this.input = input;
    Iterator<String> lines = Texts.read(input, options, notes).lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String text = lines.next();
      Matcher tagged = METADATA.matcher(Texts.trim(text));
      int comment = text.indexOf('~');
      String data = comment < 0 ? text : text.substring(0, comment);
      if (tagged.matches()) {
        metadata.put(CsvTable.key(tagged.group(1)), new Line(input, number, tagged.group(2)));
      } else if (WORD.matcher(data).find()) {
        body.add(new Line(input, number, data));
      } else if (comment >= 0 && body.isEmpty()) {
        preface.add(new Line(input, number, text.substring(comment + 1)));
      }
    }
  }

  Input input() {
    return input;
  }

  List<Line> body() {
    return body;
  }

  /** The comments above the body. */
  List<Line> preface() {
    return preface;
  }

  /** The number after a tag, if the file has one. */
  OptionalDouble declared(String tag) {
    Line line = metadata.get(CsvTable.key(tag));
    return line == null || line.words().isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(line.size("<" + tag + ">", line.words().get(0)));
  }

  boolean holdsTrips() {
    return !body.isEmpty()
        && Texts.trim(body.get(0).text).toLowerCase(Locale.ROOT).startsWith("origin");
  }
}
