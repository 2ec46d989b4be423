package dev.crease.provider.ampl;

import dev.crease.internal.results.Counts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Parses one {@code set}, {@code param} or {@code var} statement of a data section. */
final class DataParser {
  /** The part of a template that the data fills in. */
  private static final Object STAR = new Object();

  /** Hears one entry, whose value is the current token and is left for it to pass. */
  private interface Cell {
    void read(Object key);
  }

  private final Scanner scanner;
  private final Script script;

  /** The subscripts that the entries share, with stars for the rest. */
  private Object[] template = {};

  private int stars;
  private boolean isTransposed;

  DataParser(Scanner scanner, Script script) {
    this.scanner = scanner;
    this.script = script;
  }

  void statement() {
    scanner.setData(true);
    if (scanner.name("a statement").equals("set")) {
      set();
    } else if (scanner.is(":") || scanner.is("default")) {
      columns();
    } else {
      parameter();
    }
    // The semicolon is passed by the rules of models, as any statement may follow.
    scanner.setData(false);
    scanner.expect(";");
  }

  private void set() {
    Spot spot = scanner.spot();
    SetEntity set = (SetEntity) entity(true);
    Object[] subscripts = scanner.accept("[") ? parts("]") : new Object[0];
    if (subscripts.length != set.indexing.dimension() || Arrays.asList(subscripts).contains(STAR)) {
      throw spot.fault(set.name + " takes " + Counts.of(set.indexing.dimension(), "subscript"));
    }
    Members.Listed members = new Members.Listed();
    set.give(Key.of(subscripts), members, spot);
    clearTemplate(set.dimension());
    while (hasMore()) {
      Spot place = scanner.spot();
      if (atTable()) {
        table(key -> tick(members, key));
      } else if (scanner.accept("(")) {
        setTemplate(parts(")"), place);
        if (stars == 0) {
          include(members, Key.of(template), place);
          clearTemplate(set.dimension());
        }
      } else {
        include(members, key(), place);
      }
    }
  }

  private void parameter() {
    Entity entity = entity(false);
    fallback().ifPresent(value -> setDefault(entity, value));
    clearTemplate(entity.indexing.dimension());
    while (hasMore()) {
      Spot place = scanner.spot();
      if (atTable()) {
        table(key -> value(entity, key));
      } else if (scanner.accept("[")) {
        setTemplate(parts("]"), place);
      } else {
        value(entity, key());
      }
    }
  }

  /** {@code param: SET: p q := ...}, with a column for each parameter. */
  private void columns() {
    Optional<Node> fallback = fallback();
    scanner.expect(":");
    Spot spot = scanner.spot();
    SetEntity set = scanner.isNext(":") ? (SetEntity) entity(true) : null;
    scanner.accept(":");
    List<Entity> columns = new ArrayList<>();
    do {
      columns.add(entity(false));
      scanner.accept(",");
    } while (!scanner.accept(":="));
    int dimension = columns.get(0).indexing.dimension();
    if (columns.stream().anyMatch(column -> column.indexing.dimension() != dimension)
        || (set != null && (set.dimension() != dimension || set.indexing.dimension() > 0))) {
      throw spot.fault("the columns of one table must have the same number of subscripts");
    }
    fallback.ifPresent(value -> columns.forEach(column -> setDefault(column, value)));
    Members.Listed members = new Members.Listed();
    if (set != null) {
      set.give(Key.NONE, members, spot);
    }
    clearTemplate(dimension);
    while (hasMore()) {
      Spot place = scanner.spot();
      if (scanner.accept("[")) {
        setTemplate(parts("]"), place);
        continue;
      }
      Object key = key();
      if (set != null) {
        include(members, key, place);
      }
      columns.forEach(column -> value(column, key));
    }
  }

  /** A table, whose rows may have several labels and whose columns may have several headings. */
  private void table(Cell cell) {
    Spot spot = scanner.spot();
    if (scanner.accept("(")) {
      scanner.expect("tr");
      scanner.expect(")");
      isTransposed = true;
      if (scanner.is(":=") && scanner.isNext(":")) {
        scanner.advance();
      }
    }
    scanner.accept(":");
    List<List<Object>> headings = new ArrayList<>();
    do {
      List<Object> line = new ArrayList<>();
      while (!scanner.is(":") && !scanner.is(":=")) {
        line.add(item());
      }
      headings.add(line);
    } while (scanner.accept(":"));
    scanner.advance();
    int width = headings.get(0).size();
    if (headings.size() >= stars) {
      throw spot.fault(
          "a table needs at least 2 free subscripts, one more than its lines of headings; this has "
              + stars);
    }
    if (width == 0 || headings.stream().anyMatch(line -> line.size() != width)) {
      throw spot.fault("each line of headings needs a label for each column");
    }
    rows(headings, cell);
  }

  private void rows(List<List<Object>> headings, Cell cell) {
    int labels = stars - headings.size();
    int firstLabel = isTransposed ? headings.size() : 0;
    int firstHeading = isTransposed ? 0 : labels;
    Object[] free = new Object[stars];
    while (atItem()) {
      for (int i = 0; i < labels; i++) {
        free[firstLabel + i] = item();
      }
      for (int column = 0; column < headings.get(0).size(); column++) {
        for (int i = 0; i < headings.size(); i++) {
          free[firstHeading + i] = headings.get(i).get(column);
        }
        cell.read(filled(free));
      }
    }
  }

  private void value(Entity entity, Object key) {
    Spot spot = scanner.spot();
    if (!atItem()) {
      throw scanner.unexpected("a value for " + Key.subscripted(entity.name, key));
    }
    script.watchForDecimalComma(spot);
    boolean isLeftOut = scanner.is(".");
    Object value = item();
    if (isLeftOut) {
      return;
    }
    // Caught at once, this points at the row that is short rather than at some later one.
    if (value instanceof String
        && !(entity instanceof ParameterEntity parameter && parameter.isSymbolic)) {
      throw spot.fault(
          "a number is expected for "
              + Key.subscripted(entity.name, key)
              + ", not "
              + Key.text(value));
    }
    entity.give(key, value, spot);
  }

  private void tick(Members.Listed members, Object key) {
    Spot spot = scanner.spot();
    if (scanner.accept("+")) {
      include(members, key, spot);
    } else if (!scanner.accept("-")) {
      throw scanner.unexpected("+ or -");
    }
  }

  private static void include(Members.Listed members, Object key, Spot spot) {
    if (!members.include(key, spot)) {
      throw spot.fault(Key.text(key) + " is in this set twice");
    }
  }

  private Optional<Node> fallback() {
    return scanner.accept("default")
        ? Optional.of(new Leaves.Literal(scanner.spot(), item()))
        : Optional.empty();
  }

  private static void setDefault(Entity entity, Node value) {
    entity.requireAssignable(value.spot);
    entity.formula = value;
  }

  private Entity entity(boolean isSet) {
    Spot spot = scanner.spot();
    String name = scanner.name("a name");
    Entity entity =
        script.scope.entity(name).orElseThrow(() -> script.scope.unknown(name, spot, List.of()));
    if (entity instanceof SetEntity != isSet) {
      throw spot.fault(name + (isSet ? " is not a set" : " is a set"));
    }
    entity.requireAssignable(spot);
    return entity;
  }

  private void clearTemplate(int dimension) {
    template = new Object[dimension];
    Arrays.fill(template, STAR);
    stars = dimension;
  }

  private void setTemplate(Object[] parts, Spot spot) {
    if (parts.length != template.length) {
      throw spot.fault(
          "this needs " + Counts.of(template.length, "part") + ", not " + parts.length);
    }
    template = parts;
    stars = Collections.frequency(Arrays.asList(parts), STAR);
    isTransposed = false;
  }

  private Object[] parts(String close) {
    List<Object> parts = new ArrayList<>();
    while (!scanner.accept(close)) {
      parts.add(scanner.accept("*") ? STAR : item());
      scanner.accept(",");
    }
    return parts.toArray();
  }

  private Object key() {
    Object[] free = new Object[stars];
    Arrays.setAll(free, i -> item());
    return filled(free);
  }

  private Object filled(Object[] free) {
    Object[] parts = template.clone();
    for (int i = 0, next = 0; i < parts.length; i++) {
      parts[i] = parts[i] == STAR ? free[next++] : parts[i];
    }
    return Key.of(parts);
  }

  /** A number or a string, with the comma that may follow it. */
  private Object item() {
    if (!atItem()) {
      throw scanner.unexpected("a number or a name");
    }
    if ((scanner.is("param") || scanner.is("set") || scanner.is("var"))
        && scanner.lookAhead(this::startsStatement)) {
      throw scanner.spot().fault("the statement before this one lacks its \";\"");
    }
    Object item = scanner.kind() == Scanner.Kind.NUMBER ? scanner.number() : scanner.word();
    scanner.advance();
    scanner.accept(",");
    return item;
  }

  /** Without this, a set that lacks its semicolon would swallow the next statement as members. */
  private boolean startsStatement() {
    scanner.advance();
    return scanner.is(":")
        || (scanner.kind() == Scanner.Kind.WORD && script.scope.entity(scanner.word()).isPresent());
  }

  private boolean atItem() {
    return scanner.kind() != Scanner.Kind.SYMBOL && scanner.kind() != Scanner.Kind.END;
  }

  private boolean atTable() {
    return scanner.is(":")
        || (scanner.is("(")
            && scanner.lookAhead(
                () -> scanner.accept("(") && scanner.accept("tr") && scanner.is(")")));
  }

  /** Passes the signs that only set entries apart, and says whether an entry follows. */
  private boolean hasMore() {
    while (scanner.is(":=") || scanner.is("=") || scanner.is(",")) {
      scanner.advance();
    }
    if (scanner.kind() == Scanner.Kind.END) {
      throw scanner.unexpected("\";\"");
    }
    return !scanner.is(";");
  }
}
