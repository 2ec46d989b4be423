package dev.crease.internal.formats;

import dev.crease.api.Option;
import java.nio.file.Path;

/** What the commands tell the writer of a {@code .sol} file. */
public final class Stub {
  /** Users never give it. */
  public static final Option<Path> OPTION =
      Option.file("stub", "the .nl file that is being answered");

  private Stub() {}
}
