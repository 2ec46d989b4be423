package dev.crease.provider.ampl;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.geometry.GeometryKernel;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.regions.Outlines;
import dev.crease.problem.model.Shape;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the polygons that a model names, each text or file once. */
final class Regions {
  private final GeometryKernel kernel;
  private final Options options;
  private final Consumer<String> notes;
  private final Map<Object, Shape> known = new HashMap<>();

  Regions(GeometryKernel kernel, Options options, Consumer<String> notes) {
    this.kernel = kernel;
    this.options = options;
    this.notes = notes;
  }

  Shape ofText(String text, Spot spot) {
    return read(text, Input.of("the text", text), spot);
  }

  /** The name is relative to the file that mentions it. */
  Shape ofFile(String name, Spot spot) {
    Path path =
        spot.blame(
            () ->
                spot.source()
                    .input()
                    .path()
                    .map(model -> model.resolveSibling(name))
                    .orElse(Path.of(name)));
    return read(path, Input.of(path), spot);
  }

  private Shape read(Object key, Input input, Spot spot) {
    try {
      return known.computeIfAbsent(
          key,
          unused ->
              new Shape.Polygons(
                  Outlines.read(
                      input,
                      Texts.read(input, options, notes),
                      (outline, polygon) -> outline.requireValid(polygon, kernel),
                      note -> notes.accept(spot.note(note)))));
    } catch (InputException e) {
      throw spot.fault("in " + e.getMessage());
    }
  }
}
