package dev.crease.render.location;

import dev.crease.api.Renderer;
import dev.crease.problem.location.LocationProblem;

/** A renderer of location results in one format. */
abstract class LocationRenderer implements Renderer<LocationProblem> {
  private final String format;

  LocationRenderer(String format) {
    this.format = format;
  }

  @Override
  public final String id() {
    return "location-" + format;
  }

  @Override
  public final Class<LocationProblem> problemType() {
    return LocationProblem.class;
  }

  @Override
  public final String format() {
    return format;
  }
}
