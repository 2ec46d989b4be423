package dev.crease.provider.ampl;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.problem.model.Model;
import java.util.List;

/** Reads models from text. */
final class Reading {
  static final AmplProvider PROVIDER = new AmplProvider(new JtsKernel());

  private Reading() {}

  static Model model(String text) {
    return PROVIDER.read(List.of(Input.of("m.mod", text)), Options.none(), note -> {});
  }

  /** The value of a constant expression after some declarations, which may end in data. */
  static double value(String declarations, String expression) {
    return model(declarations + " model; var unknown; minimize result: " + expression + ";")
        .objective()
        .orElseThrow()
        .expression()
        .valueAt();
  }
}
