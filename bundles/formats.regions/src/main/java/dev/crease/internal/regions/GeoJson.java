package dev.crease.internal.regions;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.internal.formats.Json;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/**
 * Streams the features of a GeoJSON file, remembering where each part stands. Members may come in
 * any order, a bare geometry counts as a feature, and heights are dropped.
 */
public final class GeoJson {
  private static final List<String> TYPES =
      List.of(
          "Point",
          "MultiPoint",
          "LineString",
          "MultiLineString",
          "Polygon",
          "MultiPolygon",
          "GeometryCollection",
          "Feature",
          "FeatureCollection");

  /** A feature, whose geometry collections are flattened. */
  public record Feature(Place place, List<Shape> shapes, Map<String, Data> properties) {
    /** A property by its name, in any letter case if not in the one given. */
    public Optional<Data> property(String name) {
      return Optional.ofNullable(properties.get(name))
          .or(
              () ->
                  properties.keySet().stream()
                      .filter(name::equalsIgnoreCase)
                      .findFirst()
                      .map(properties::get));
    }

    public String name() {
      return property("name").filter(Data.Text.class::isInstance).map(Data::asText).orElse("");
    }
  }

  /** A geometry with coordinates. */
  public record Shape(Place place, String type, Nest coordinates) {
    /** Whether it is of this type, single or multiple. */
    public boolean is(String kind) {
      return type.equals(kind) || type.equals("Multi" + kind);
    }

    List<Nest> parts() {
      return type.startsWith("Multi") ? coordinates.children() : List.of(coordinates);
    }

    /** Of a Point or a MultiPoint. */
    public double[] points() {
      return type.equals("Point")
          ? coordinates.expect(1, "a position").xy
          : coordinates.positions();
    }
  }

  /** Nested lists: a position at depth 1, a packed list of them at 2, lists of lists above. */
  public static final class Nest {
    private final Place place;
    private final int depth;
    private final double[] xy;
    private final List<Nest> children;

    private Nest(Place place, int depth, double[] xy, List<Nest> children) {
      this.place = place;
      this.depth = depth;
      this.xy = xy;
      this.children = children;
    }

    Place place() {
      return place;
    }

    double[] positions() {
      return depth == 0 ? xy : expect(2, "a list of positions").xy;
    }

    List<Nest> children() {
      if (xy.length > 0) {
        throw place.fault("the coordinates need one more level of brackets");
      }
      return children;
    }

    private Nest expect(int wanted, String what) {
      if (depth != wanted) {
        throw place.fault(what + " is expected here");
      }
      return this;
    }
  }

  private final Input input;
  private final JsonParser parser;
  private final Consumer<Feature> features;

  private GeoJson(Input input, JsonParser parser, Consumer<Feature> features) {
    this.input = input;
    this.parser = parser;
    this.features = features;
  }

  /** Whether a file is GeoJSON by its ending or by its first character. */
  public static boolean isFormatOf(Input input, String text) {
    return input.ending().endsWith("json")
        || text.chars().dropWhile(c -> Texts.isSpace((char) c)).findFirst().orElse(0) == '{';
  }

  /** Reads every object of the file, so one feature to a line works too. */
  public static void read(Input input, String text, Consumer<Feature> features) {
    Json.stream(
        input,
        text,
        parser -> {
          GeoJson reader = new GeoJson(input, parser, features);
          while (parser.nextToken() != null) {
            reader.readTopLevel();
          }
          return reader;
        });
  }

  private void readTopLevel() throws IOException {
    Place place = here();
    List<Shape> bare = readObject();
    if (!bare.isEmpty()) {
      features.accept(new Feature(place, bare, Map.of()));
    }
  }

  /** Passes on the features in an object, and returns the geometries that belong to none. */
  private List<Shape> readObject() throws IOException {
    Place place = here();
    expect(JsonToken.START_OBJECT, "a GeoJSON object");
    String type = "";
    Nest coordinates = null;
    List<Shape> shapes = new ArrayList<>();
    Map<String, Data> properties = Map.of();
    Set<String> members = new HashSet<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String member = parser.currentName();
      members.add(member);
      if (parser.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (member) {
        case "type" -> type = readType();
        case "coordinates" -> coordinates = readNest();
        case "geometry" -> shapes.addAll(readObject());
        case "properties" ->
            properties =
                Json.tree(parser) instanceof Data.Members given ? given.members() : Map.of();
        case "features", "geometries" -> {
          expect(JsonToken.START_ARRAY, "a list");
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            shapes.addAll(readObject());
          }
        }
        default -> parser.skipChildren();
      }
    }
    if (!members.contains(contentOf(type)) || type.isEmpty()) {
      throw place.fault(
          "this GeoJSON object has no " + Texts.quote(type.isEmpty() ? "type" : contentOf(type)));
    }
    if (type.equals("Feature")) {
      features.accept(new Feature(place, shapes, properties));
      return List.of();
    }
    return coordinates == null ? shapes : List.of(new Shape(place, type, coordinates));
  }

  private static String contentOf(String type) {
    return switch (type) {
      case "FeatureCollection" -> "features";
      case "Feature" -> "geometry";
      case "GeometryCollection" -> "geometries";
      default -> "coordinates";
    };
  }

  private String readType() throws IOException {
    String given = parser.getText();
    return TYPES.stream()
        .filter(given::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                here()
                    .fault(
                        Texts.quote(given) + " is no GeoJSON type" + Spelling.hint(given, TYPES)));
  }

  private Nest readNest() throws IOException {
    Place place = here();
    expect(JsonToken.START_ARRAY, "a list of coordinates");
    if (parser.nextToken() != JsonToken.START_ARRAY
        && parser.currentToken() != JsonToken.END_ARRAY) {
      return new Nest(place, 1, readPosition(), List.of());
    }
    DoubleStream.Builder positions = DoubleStream.builder();
    List<Nest> children = new ArrayList<>();
    int depth = 0;
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      Nest child = readNest();
      int childDepth = child.depth == 1 ? 1 : 2;
      if (depth != 0 && depth != childDepth + 1) {
        throw child.place.fault("positions and lists of positions are mixed");
      }
      depth = childDepth + 1;
      if (child.depth == 1) {
        positions.add(child.xy[0]).add(child.xy[1]);
      } else {
        children.add(child);
      }
    }
    return new Nest(place, depth, positions.build().toArray(), children);
  }

  private double[] readPosition() throws IOException {
    double[] position = new double[2];
    for (int axis = 0; axis < 2; axis++, parser.nextToken()) {
      if (!parser.currentToken().isNumeric()) {
        throw here()
            .fault("a position needs two numbers, but here is " + Texts.quote(parser.getText()));
      }
      position[axis] = parser.getDoubleValue();
    }
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      parser.skipChildren();
    }
    return position;
  }

  private void expect(JsonToken token, String what) {
    if (parser.currentToken() != token) {
      throw here().fault(what + " is expected here");
    }
  }

  private Place here() {
    JsonLocation location = parser.currentTokenLocation();
    return new Place(input, location.getLineNr(), location.getColumnNr());
  }
}
