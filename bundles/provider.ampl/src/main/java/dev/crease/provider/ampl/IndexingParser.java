package dev.crease.provider.ampl;

import dev.crease.internal.results.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Parses what stands in braces: indexing expressions and literal sets. */
final class IndexingParser {
  private final Scanner scanner;
  private final Scope scope;
  private final ExpressionParser expressions;

  /** What one pair of braces holds. */
  private static final class Contents {
    final List<Indexing.Item> items = new ArrayList<>();
    final List<Indexing.Span> spans = new ArrayList<>();
    final List<Listing.Entry> literals = new ArrayList<>();
  }

  IndexingParser(Scanner scanner, Scope scope, ExpressionParser expressions) {
    this.scanner = scanner;
    this.scope = scope;
    this.expressions = expressions;
  }

  /** Braces as a set, whose dummies end with it. */
  Node set() {
    return scope.enclosing(() -> braces(false));
  }

  /** Braces as an indexing expression, whose dummies stay in scope. */
  Indexing indexing(boolean allowsIntervals) {
    Node parsed = braces(allowsIntervals);
    return parsed instanceof Indexing indexing
        ? indexing
        : new Indexing(parsed.spot, List.of(anonymous(parsed)), List.of(), null);
  }

  /** Passes an opening bracket, and everything up to its partner. */
  void skipBrackets() {
    int depth = 0;
    do {
      depth += scanner.is("(") || scanner.is("{") ? 1 : scanner.is(")") || scanner.is("}") ? -1 : 0;
      scanner.advance();
    } while (depth > 0 && scanner.kind() != Scanner.Kind.END);
  }

  private Node braces(boolean allowsIntervals) {
    Spot spot = scanner.spot();
    scanner.expect("{");
    Contents contents = new Contents();
    if (!scanner.is("}")) {
      do {
        item(contents, allowsIntervals);
      } while (scanner.accept(","));
    }
    boolean isLiteral = contents.items.isEmpty() && contents.spans.isEmpty();
    if (!isLiteral && !contents.literals.isEmpty()) {
      contents.literals.get(0).node().as(Node.Kind.SET);
    }
    Node filter =
        !isLiteral && scanner.accept(":")
            ? Logic.require(expressions.expression())
                .fixed("the condition of an indexing expression")
            : null;
    scanner.expect("}");
    return isLiteral
        ? Sets.listed(spot, contents.literals)
        : new Indexing(spot, contents.items, contents.spans, filter);
  }

  private void item(Contents contents, boolean allowsIntervals) {
    Spot spot = scanner.spot();
    if (scanner.kind() == Scanner.Kind.WORD && scanner.isNext("in")) {
      String name = newDummy();
      scanner.advance();
      if (allowsIntervals && scanner.is("interval") && scope.entity("interval").isEmpty()) {
        scanner.advance();
        List<Node> ends = closedInterval(scanner, expressions);
        contents.spans.add(
            new Indexing.Span(name, scope.push(name, null), ends.get(0), ends.get(1)));
      } else {
        contents.items.add(over(List.of(name), List.of(0), List.of(), List.of()));
      }
    } else if (scanner.is("(")
        && scanner.lookAhead(
            () -> {
              skipBrackets();
              return scanner.is("in");
            })) {
      contents.items.add(pattern());
    } else {
      Node node = expressions.operand();
      if (node.kind == Node.Kind.SET) {
        contents.items.add(anonymous(node));
      } else {
        contents.literals.add(new Listing.Entry(Indexing.none(spot), node));
      }
    }
  }

  /** The ends of {@code [a, b]}. */
  static List<Node> closedInterval(Scanner scanner, ExpressionParser expressions) {
    if (scanner.is("(")) {
      throw scanner.spot().fault("an interval must be closed, as in [0, 1]");
    }
    scanner.expect("[");
    Listing ends = expressions.listing("]", expressions::operand).ofValues();
    ends.fixed("the end of an interval");
    return ends.plain("an interval", 2, 2);
  }

  /** In a tuple, a name that already has a value picks out the members with that value. */
  private Indexing.Item pattern() {
    List<String> names = new ArrayList<>();
    List<Integer> free = new ArrayList<>();
    List<Node> given = new ArrayList<>();
    List<Integer> matched = new ArrayList<>();
    scanner.expect("(");
    do {
      int position = free.size() + matched.size();
      if (scanner.kind() == Scanner.Kind.WORD
          && !hasValue(scanner.word())
          && (scanner.isNext(",") || scanner.isNext(")"))) {
        if (names.contains(scanner.word())) {
          throw scanner
              .spot()
              .fault(scanner.word() + " appears twice in this tuple; use a condition");
        }
        names.add(newDummy());
        free.add(position);
      } else {
        given.add(expressions.operand().as(Node.Kind.VALUE).fixed("a member of a set"));
        matched.add(position);
      }
    } while (scanner.accept(","));
    scanner.expect(")");
    scanner.expect("in");
    return over(names, free, given, matched);
  }

  private boolean hasValue(String name) {
    return scope.dummy(name).isPresent()
        || scope
            .entity(name)
            .filter(entity -> entity instanceof ParameterEntity && entity.indexing.dimension() == 0)
            .isPresent();
  }

  private String newDummy() {
    Scope.requireUnreserved(scanner.word(), scanner.spot());
    return scanner.name("a dummy index");
  }

  private Indexing.Item over(
      List<String> names, List<Integer> free, List<Node> given, List<Integer> matched) {
    Node set = expressions.operand().as(Node.Kind.SET);
    int parts = free.size() + matched.size();
    if (set.dimension() != parts && set.dimension() != Sets.ANY) {
      throw set.spot.fault(
          "the members of this set have " + Counts.of(set.dimension(), "part") + ", not " + parts);
    }
    return new Indexing.Item(
        set, names.stream().map(name -> scope.push(name, set)).toList(), free, given, matched);
  }

  private Indexing.Item anonymous(Node set) {
    List<Integer> parts = IntStream.range(0, Math.max(1, set.dimension())).boxed().toList();
    return new Indexing.Item(
        set, parts.stream().map(part -> scope.push("", set)).toList(), parts, List.of(), List.of());
  }
}
