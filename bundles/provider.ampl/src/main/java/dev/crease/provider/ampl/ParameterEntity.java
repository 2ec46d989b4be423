package dev.crease.provider.ampl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared parameter, or a table of them. */
final class ParameterEntity extends Entity {
  /** A relation, or {@code in}, that each value must bear to something. */
  record Restriction(String relation, Node limit) {}

  final List<Restriction> restrictions = new ArrayList<>();
  boolean isSymbolic;
  boolean isInteger;
  boolean isBinary;

  ParameterEntity(String name, Spot spot, Indexing indexing, Budget budget) {
    super(name, spot, indexing, budget);
  }

  @Override
  void validate(Object key, Object value, Frame frame, Spot place) {
    String lack = isSymbolic ? null : numericLack(value);
    for (Restriction restriction : restrictions) {
      if (lack != null) {
        break;
      }
      if (restriction.relation.equals("in")) {
        lack = restriction.limit.membership(frame).test(value) ? null : "in its declared set";
      } else {
        Object limit = restriction.limit.key(frame);
        lack =
            Logic.compare(value, restriction.relation, limit, place)
                ? null
                : restriction.relation + " " + Key.text(limit);
      }
    }
    if (lack != null) {
      throw place.fault(
          Key.subscripted(name, key) + " is " + Key.text(value) + ", but must be " + lack);
    }
  }

  private @Nullable String numericLack(Object value) {
    if (!(value instanceof Double number)) {
      return "a number";
    }
    if (isBinary && number != 0 && number != 1) {
      return "0 or 1";
    }
    return isInteger && number != Math.rint(number) ? "a whole number" : null;
  }
}
