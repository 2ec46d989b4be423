package dev.crease.provider.location;

import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.regions.GeoJson;
import dev.crease.internal.regions.Place;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads demand points from GeoJSON. Each point of a MultiPoint has its feature's weight. */
final class GeoJsonDemand {
  private final String weightName;
  private final DoubleStream.Builder x = DoubleStream.builder();
  private final DoubleStream.Builder y = DoubleStream.builder();
  private final DoubleStream.Builder weight = DoubleStream.builder();
  private final List<String> names = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final Set<String> firstProperties = new LinkedHashSet<>();
  private @Nullable Place unweighted;
  private boolean anyWeighted;

  private GeoJsonDemand(String weightName) {
    this.weightName = weightName;
  }

  static DemandFile read(Input input, String text, Options options, Consumer<String> notes) {
    GeoJsonDemand points = new GeoJsonDemand(options.find(LocationOptions.WEIGHT).orElse("weight"));
    GeoJson.read(input, text, points::add);
    if (points.places.isEmpty()) {
      throw InputException.in(input, "the demand is empty: the file holds no point");
    }
    if (points.unweighted != null && (points.anyWeighted || options.has(LocationOptions.WEIGHT))) {
      throw points.unweighted.fault(
          "this point has no property "
              + Texts.quote(points.weightName)
              + (points.anyWeighted
                  ? ", though others have"
                  : Spelling.hint(points.weightName, points.firstProperties)));
    }
    return DemandFile.of(
        input,
        points.x.build().toArray(),
        points.y.build().toArray(),
        points.anyWeighted
            ? points.weight.build().toArray()
            : DemandFile.equalWeights(input, points.places.size(), points.firstProperties, notes),
        points.names,
        LocationOptions.meanDegrees(options, true),
        (index, field, cause) -> points.places.get(index).fault(cause));
  }

  private void add(GeoJson.Feature feature) {
    if (feature.shapes().isEmpty()) {
      throw feature.place().fault("this feature has no geometry");
    }
    if (places.isEmpty()) {
      firstProperties.addAll(feature.properties().keySet());
    }
    double value = weightOf(feature);
    for (GeoJson.Shape shape : feature.shapes()) {
      if (!shape.is("Point")) {
        throw shape
            .place()
            .fault("the first file must hold the demand points, but this is a " + shape.type());
      }
      double[] xy = shape.points();
      for (int i = 0; i < xy.length; i += 2) {
        x.add(xy[i]);
        y.add(xy[i + 1]);
        weight.add(value);
        names.add(feature.name());
        places.add(feature.place());
      }
    }
  }

  private double weightOf(GeoJson.Feature feature) {
    Optional<Data> property = feature.property(weightName);
    if (property.isEmpty()) {
      unweighted = unweighted == null ? feature.place() : unweighted;
      return Double.NaN;
    }
    anyWeighted = true;
    double value = Double.NaN;
    if (property.get() instanceof Data.Numeric number) {
      value = number.value();
    } else if (property.get() instanceof Data.Text text) {
      value = Numbers.parse(Texts.trim(text.value()));
    }
    if (Double.isNaN(value)) {
      throw feature.place().fault("the property " + Texts.quote(weightName) + " is no number");
    }
    return value;
  }
}
