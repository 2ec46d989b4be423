package dev.crease.provider.ampl;

import dev.crease.api.Input;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Parameters;
import dev.crease.internal.results.Counts;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A value that {@code --param} gives to a parameter. */
record Setting(Entity parameter, Object key, Entity.Given value) {
  private static final Pattern FORM =
      Pattern.compile("\\s*([^\\s\\[=]+)\\s*(?:\\[(.*)\\])?\\s*=\\s*(.*?)\\s*");
  private static final Pattern PART =
      Pattern.compile("'[^']*'|\"[^\"]*\"|[^,\\s](?:[^,]*[^,\\s])?");

  /** Reads {@code name=3} or {@code cost[north,2]=1.5}. */
  static Setting of(String text, Scope scope) {
    Source source = new Source(Input.of(Parameters.OPTION.toString(), text), text);
    Spot spot = new Spot(source, 0);
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw spot.fault("NAME=VALUE is expected");
    }
    Entity entity =
        scope
            .entity(form.group(1))
            .orElseThrow(() -> scope.unknown(form.group(1), spot, List.of()));
    if (!(entity instanceof ParameterEntity parameter)) {
      throw spot.fault(entity.name + " is not a parameter");
    }
    Object[] subscripts =
        PART.matcher(Objects.requireNonNullElse(form.group(2), ""))
            .results()
            .map(part -> member(part.group()))
            .toArray();
    if (subscripts.length != entity.indexing.dimension()) {
      throw spot.fault(
          entity.name + " takes " + Counts.of(entity.indexing.dimension(), "subscript"));
    }
    Object value = member(form.group(3));
    if (value instanceof String && !parameter.isSymbolic) {
      throw new Spot(source, form.start(3))
          .fault("a number is expected for " + entity.name + ", not " + Key.text(value));
    }
    return new Setting(entity, Key.of(subscripts), new Entity.Given(value, spot));
  }

  /** It overrules the data, {@code let} and the declaration's own formula. */
  void apply() {
    parameter.given.put(key, value);
  }

  private static Object member(String text) {
    double number = text.matches("[+-]?Infinity") ? Double.parseDouble(text) : Numbers.parse(text);
    return !Double.isNaN(number)
        ? (Object) (number + 0.0)
        : text.replaceFirst("^(['\"])(.*)\\1$", "$2");
  }
}
