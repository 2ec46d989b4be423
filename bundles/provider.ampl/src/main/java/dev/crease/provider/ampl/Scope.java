package dev.crease.provider.ampl;

import dev.crease.api.InputException;
import dev.crease.internal.formats.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names that are known at a place in a file. */
final class Scope {
  /** A dummy index, with the set that it runs over unless it is continuous. */
  record Dummy(String name, int slot, @Nullable Node set) {}

  private static final Set<String> RESERVED =
      Set.of(
          "and",
          "by",
          "complements",
          "cross",
          "diff",
          "div",
          "else",
          "exists",
          "forall",
          "if",
          "in",
          "inter",
          "Infinity",
          "less",
          "mod",
          "not",
          "or",
          "outside",
          "setof",
          "sum",
          "symdiff",
          "then",
          "union",
          "within");

  private final Map<String, Entity> entities = new LinkedHashMap<>();
  private final Map<String, Spot> declared = new HashMap<>();
  private final List<Dummy> dummies = new ArrayList<>();

  /** Takes a name for a declaration. */
  void claim(String name, Spot spot) {
    requireUnreserved(name, spot);
    if (declared.putIfAbsent(name, spot) != null) {
      throw spot.fault(name + " is declared twice; data belongs after \"data;\" or in a .dat file");
    }
  }

  /** Where each name was declared. */
  Map<String, Spot> declarations() {
    return declared;
  }

  void add(Entity entity) {
    entities.put(entity.name, entity);
  }

  Collection<Entity> entities() {
    return entities.values();
  }

  Optional<Entity> entity(String name) {
    return Optional.ofNullable(entities.get(name));
  }

  Optional<Dummy> dummy(String name) {
    for (int i = dummies.size() - 1; i >= 0; i--) {
      if (dummies.get(i).name.equals(name)) {
        return Optional.of(dummies.get(i));
      }
    }
    return Optional.empty();
  }

  /** Brings a dummy into scope, and returns its slot. */
  int push(String name, @Nullable Node set) {
    dummies.add(new Dummy(name, dummies.size(), set));
    return dummies.size() - 1;
  }

  /** Parses something, after which the dummies that it brought in are out of scope. */
  <T> T enclosing(Supplier<T> parse) {
    int depth = dummies.size();
    try {
      return parse.get();
    } finally {
      dummies.subList(depth, dummies.size()).clear();
    }
  }

  /** The fault of a name that stands for no value. */
  InputException unknown(String name, Spot spot, Collection<String> alsoKnown) {
    if (declared.containsKey(name)) {
      return spot.fault(name + " has no value that can be used here");
    }
    List<String> known = new ArrayList<>(entities.keySet());
    dummies.forEach(dummy -> known.add(dummy.name));
    known.addAll(alsoKnown);
    return spot.fault(name + " is not declared" + Spelling.hint(name, known));
  }

  static boolean isReserved(String name) {
    return RESERVED.contains(name);
  }

  static void requireUnreserved(String name, Spot spot) {
    if (isReserved(name)) {
      throw spot.fault(name + " is a keyword, and cannot be a name");
    }
  }
}
