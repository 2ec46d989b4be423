package dev.crease.internal.formats;

import dev.crease.api.Option;

/** The option by which a command, or a row of a batch, sets the parameters of a model. */
public final class Parameters {
  public static final Option<String> OPTION =
      Option.text(
          "param",
          "NAME=VALUE",
          "give a parameter this value, whatever the files say; may be repeated");

  private Parameters() {}
}
