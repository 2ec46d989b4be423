package dev.crease.internal.broker;

/** A provider or renderer broke. The message names it; the user's input is not at fault. */
public final class ExtensionFailure extends RuntimeException {
  ExtensionFailure(Object culprit, Throwable cause) {
    super(describe(culprit, cause), cause);
  }

  public static String describe(Object culprit, Throwable thrown) {
    if (thrown instanceof StackOverflowError) {
      return "the " + culprit + " overflowed its stack";
    }
    if (thrown instanceof OutOfMemoryError) {
      return "the " + culprit + " ran out of memory; CREASE_JAVA_OPTS=-Xmx8g, say, gives it more";
    }
    return "the " + culprit + " threw " + thrown;
  }
}
