package dev.crease.problem.location;

import dev.crease.api.Data;
import dev.crease.geometry.Point;

/**
 * A place for the facility, in the user's coordinates, and its cost.
 *
 * @param bound a cost that no rival site beats, or NaN
 */
public record Site(Point point, double objective, double bound) {
  Data toData() {
    Data.Members data = Data.object().with("objective", objective);
    if (Double.isFinite(bound)) {
      data = data.with("bound", bound);
    }
    return data.with("values", Data.object().with("x", point.x()).with("y", point.y()));
  }

  static Site of(Data data) {
    Data values = data.get("values");
    return new Site(
        new Point(values.get("x").asNumber(), values.get("y").asNumber()),
        data.get("objective").asNumber(),
        data.find("bound").map(Data::asNumber).orElse(Double.NaN));
  }
}
