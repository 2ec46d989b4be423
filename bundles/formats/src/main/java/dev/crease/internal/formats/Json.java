package dev.crease.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON, and turns faults of syntax into messages with a place. */
public final class Json {
  private static final int MOST_NESTING = 100;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(MOST_NESTING).build())
          .build();

  /** Takes what it needs from a stream of tokens. */
  @FunctionalInterface
  public interface Reading<T> {
    T from(JsonParser parser) throws IOException;
  }

  private Json() {}

  /** Reads a file's text token by token, which large files need. */
  public static <T> T stream(Input input, String text, Reading<T> reading) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      try {
        return reading.from(parser);
      } catch (JsonProcessingException e) {
        JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw InputException.at(
            input, place.getLineNr(), place.getColumnNr(), "this is not valid JSON: " + cause(e));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file's text as one tree. */
  public static Data read(Input input, String text) {
    return stream(
        input,
        text,
        parser -> {
          parser.nextToken();
          Data tree = tree(parser);
          if (parser.nextToken() != null) {
            throw fault(input, parser, "more follows the end of the JSON value");
          }
          return tree;
        });
  }

  /** The value that begins at the parser's current token. */
  public static Data tree(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Data> members = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, tree(parser));
      }
      return new Data.Members(members);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Data> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(tree(parser));
      }
      return new Data.Items(items);
    }
    if (token == null || token == JsonToken.VALUE_NULL) {
      return new Data.Nothing();
    }
    if (token.isNumeric()) {
      return Data.of(parser.getDoubleValue());
    }
    return token.isBoolean() ? Data.of(parser.getBooleanValue()) : Data.of(parser.getText());
  }

  /** An error at the parser's current token. */
  public static InputException fault(Input input, JsonParser parser, String cause) {
    JsonLocation place = parser.currentTokenLocation();
    return InputException.at(input, place.getLineNr(), place.getColumnNr(), cause);
  }

  /** Jackson's message, without its advice to programmers. */
  private static String cause(JsonProcessingException e) {
    if (e instanceof JsonEOFException) {
      return "the file ends too early";
    }
    if (e instanceof StreamConstraintsException) {
      return "it is nested more than " + MOST_NESTING + " deep, or one value is vastly too long";
    }
    return Texts.printable(
        e.getOriginalMessage()
            .replaceAll("(?s)(: enable `| \\((for|start marker|not recognized)).*", ""));
  }
}
