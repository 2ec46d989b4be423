package dev.crease.provider.ampl;

import dev.crease.api.InputException;
import java.util.function.Supplier;

/** A place in a file. */
record Spot(Source source, int offset) {
  /** The file, line, column and cause, then the line itself with a caret. */
  InputException fault(String cause) {
    return source.locate(offset, cause + "\n" + source.excerpt(offset));
  }

  /** The fault of a construct that AMPL has and Crease does not. */
  InputException refusal(String construct) {
    return fault(construct + " is outside the subset of AMPL that Crease reads");
  }

  /** A remark that names the place. */
  String note(String remark) {
    return String.valueOf(source.locate(offset, remark).getMessage());
  }

  /** Does something that objects to its arguments, and blames this place if it does. */
  <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }
}
