package dev.crease.api;

/**
 * A fault in what the user gave: a file, an option or a command. It reaches them as its message
 * alone, so the message names the file, the place and the cause.
 */
public class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  /** A fault of a whole file. */
  public static InputException in(Input input, String cause) {
    return new InputException(input.name() + ": " + cause);
  }

  /** A fault on a line, counted from 1. */
  public static InputException at(Input input, long line, String cause) {
    return new InputException(input.name() + ", line " + line + ": " + cause);
  }

  /** A fault at a line and column, counted from 1. */
  public static InputException at(Input input, long line, long column, String cause) {
    return new InputException(
        input.name() + ", line " + line + ", column " + column + ": " + cause);
  }
}
