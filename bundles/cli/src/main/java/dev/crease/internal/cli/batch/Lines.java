package dev.crease.internal.cli.batch;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A format with one line for each item. Each line ends in its item's key, so that a torn one shows.
 */
interface Lines {
  /** Matches a whole line, with the groups {@code status} and {@code key}. */
  Pattern pattern();

  /** Takes the first line of an earlier run, and returns whether it is a header. */
  boolean adoptHeader(String line);

  /**
   * The text for some entries; empty if it must wait for more, which it does not if they are the
   * last.
   */
  Optional<String> text(List<Entry> entries, boolean areLast);

  /** Whether a text could be the start of a line. */
  boolean couldBegin(String text);
}
