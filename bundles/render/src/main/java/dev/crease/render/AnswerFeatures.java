package dev.crease.render;

import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.geometry.Point;
import dev.crease.internal.formats.JsonOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** A result's answers in the plane, then its optimal set, as GeoJSON features. */
public final class AnswerFeatures {
  private final Result result;
  private final List<Data> features = new ArrayList<>();

  public AnswerFeatures(Result result) {
    this.result = result;
  }

  /** Adds the next best answer. */
  public void add(Point point, double objective) {
    Data position = Data.list(List.of(point.x(), point.y()), Data::of);
    add(
        Data.object().with("type", "Point").with("coordinates", position),
        properties("answer", objective).with("rank", features.size() + 1));
  }

  public void write(Writer out) throws IOException {
    result
        .member("optimalSet")
        .ifPresent(
            set -> add(set, properties("optimal set", result.objective().orElse(Double.NaN))));
    out.write(
        JsonOutput.of(
            Data.object()
                .with("type", "FeatureCollection")
                .with("features", new Data.Items(features))));
  }

  private Data.Members properties(String role, double objective) {
    return Data.object()
        .with("role", role)
        .with("objective", objective)
        .with("status", result.status().label());
  }

  private void add(Data geometry, Data properties) {
    features.add(
        Data.object()
            .with("type", "Feature")
            .with("properties", properties)
            .with("geometry", geometry));
  }
}
