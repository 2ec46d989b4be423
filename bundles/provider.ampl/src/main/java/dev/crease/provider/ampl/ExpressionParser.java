package dev.crease.provider.ampl;

import dev.crease.api.InputException;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.results.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses expressions of every kind, with AMPL's precedence, loosest first. */
final class ExpressionParser {
  private final Scanner scanner;
  private final Scope scope;
  private final IndexingParser indexings;
  private int depth;

  /** The entity whose declaration is being parsed, which may mention itself. */
  @Nullable Entity declaring;

  ExpressionParser(Scanner scanner, Scope scope) {
    this.scanner = scanner;
    this.scope = scope;
    indexings = new IndexingParser(scanner, scope, this);
  }

  /** The indexing expression that comes next, if any. Its dummies stay in scope. */
  Indexing indexing(boolean allowsIntervals) {
    return scanner.is("{") ? indexings.indexing(allowsIntervals) : Indexing.none(scanner.spot());
  }

  Node expression() {
    return junction(false, () -> junction(true, this::negation));
  }

  /** An expression with no comparison or logic outside brackets. */
  Node operand() {
    return setOperation(
        List.of("union", "diff", "symdiff"),
        () -> setOperation(List.of("inter"), () -> setOperation(List.of("cross"), this::range)));
  }

  /** A product, or anything that binds more tightly. */
  Node term() {
    Node first = signed();
    List<Arithmetic.Step> steps = run(first, "*", List.of("*", "/", "div", "mod"), this::signed);
    return steps.size() == 1 ? first : new Arithmetic.Multiplication(first.spot, steps);
  }

  /** The entries of a list up to its closing symbol, which is passed. */
  Listing listing(String close, Supplier<Node> entry) {
    Spot spot = scanner.spot();
    List<Listing.Entry> entries = new ArrayList<>();
    if (!scanner.is(close)) {
      do {
        entries.add(
            scope.enclosing(
                () ->
                    new Listing.Entry(
                        isIndexedEntry() ? indexing(false) : Indexing.none(spot), entry.get())));
      } while (scanner.accept(","));
    }
    scanner.expect(close);
    return new Listing(spot, entries);
  }

  /** The subscripts that follow the name of an entity. */
  Node subscripts(Entity entity, Spot spot) {
    Listing given =
        scanner.accept("[") ? listing("]", this::operand).ofValues() : new Listing(spot, List.of());
    int wanted = entity.indexing.dimension();
    if (given.dimension() != wanted) {
      throw spot.fault(
          entity.name + " takes " + Counts.of(wanted, "subscript") + ", not " + given.dimension());
    }
    given.fixed("a subscript");
    return wanted == 1 ? given.plain(entity.name, 1, 1).get(0) : given;
  }

  /** Braces open an indexed entry unless they are the whole of it, or the start of a set. */
  private boolean isIndexedEntry() {
    return scanner.is("{")
        && scanner.lookAhead(
            () -> {
              indexings.skipBrackets();
              return Stream.of(
                      ",", ")", "]", "union", "diff", "symdiff", "inter", "cross", "within")
                  .noneMatch(scanner::is);
            });
  }

  private Node junction(boolean needsAll, Supplier<Node> part) {
    Node first = part.get();
    List<Arithmetic.Step> steps =
        run(first, "", needsAll ? List.of("and", "&&") : List.of("or", "||"), part);
    return steps.size() == 1
        ? first
        : new Logic.Junction(
            first.spot,
            needsAll,
            steps.stream()
                .map(step -> new Listing.Entry(Indexing.none(first.spot), step.operand()))
                .toList());
  }

  private Node negation() {
    Spot spot = scanner.spot();
    if (scanner.accept("not") || scanner.accept("!")) {
      return new Logic.Negation(spot, nested(this::negation));
    }
    boolean needsAll = scanner.accept("forall");
    if (needsAll || scanner.accept("exists")) {
      return new Logic.Junction(
          spot, needsAll, List.of(iterated(() -> junction(true, this::negation))));
    }
    return comparison();
  }

  private Node comparison() {
    Node first = operand();
    Spot spot = scanner.spot();
    boolean isNegated = scanner.accept("not");
    if (isNegated || scanner.is("in") || scanner.is("within")) {
      Node part = scanner.is("within") ? first.as(Node.Kind.SET) : Sets.member(first);
      scanner.expect(scanner.is("within") ? "within" : "in");
      Node test = new Logic.Membership(spot, part, operand());
      return isNegated ? new Logic.Negation(spot, test) : test;
    }
    List<Arithmetic.Step> steps = run(first, "", Logic.RELATIONS, this::operand);
    return steps.size() == 1
        ? first
        : new Logic.Chain(
            spot,
            steps.stream().map(Arithmetic.Step::operand).toList(),
            steps.stream().skip(1).map(Arithmetic.Step::operator).toList());
  }

  private Node setOperation(List<String> operators, Supplier<Node> part) {
    Node left = part.get();
    int outer = depth;
    while (isAny(operators)) {
      Spot spot = deepen();
      left = Sets.operation(spot, scanner.name("an operator"), left, part.get());
    }
    depth = outer;
    return left;
  }

  private Node range() {
    Node first = sum();
    Spot spot = scanner.spot();
    if (!scanner.accept("..")) {
      return first;
    }
    Node last = sum();
    return Sets.range(
        spot, first, last, scanner.accept("by") ? sum() : new Leaves.Literal(spot, 1.0));
  }

  private Node sum() {
    Node left = addition(term());
    int outer = depth;
    while (scanner.is("less")) {
      Spot spot = deepen();
      scanner.advance();
      left = addition(Functions.less(spot, left, term()));
    }
    depth = outer;
    return left;
  }

  private Node addition(Node first) {
    List<Arithmetic.Step> steps = run(first, "+", List.of("+", "-"), this::term);
    return steps.size() == 1 ? first : new Arithmetic.Addition(first.spot, steps);
  }

  private Node signed() {
    Spot spot = scanner.spot();
    String sign = scanner.word();
    if (scanner.accept("-") || scanner.accept("+")) {
      return new Arithmetic.Addition(
          spot, List.of(new Arithmetic.Step(sign, nested(this::signed))));
    }
    Node base = nested(this::primary);
    Spot operator = scanner.spot();
    return scanner.accept("^") || scanner.accept("**")
        ? Functions.power(operator, base, nested(this::signed))
        : base;
  }

  private Node primary() {
    Spot spot = scanner.spot();
    if (scanner.kind() == Scanner.Kind.NUMBER || scanner.kind() == Scanner.Kind.STRING) {
      Node literal =
          new Leaves.Literal(
              spot, scanner.kind() == Scanner.Kind.NUMBER ? scanner.number() : scanner.word());
      scanner.advance();
      return literal;
    }
    if (scanner.accept("(")) {
      if (scanner.is(")")) {
        throw scanner.unexpected("an expression");
      }
      Listing inside = listing(")", this::expression);
      return inside.sole().orElse(inside);
    }
    if (scanner.is("{")) {
      return indexings.set();
    }
    if (scanner.accept("<<")) {
      Listing breakpoints = listing(";", this::sum);
      Listing slopes = listing(">>", this::sum);
      return Functions.piecewise(spot, breakpoints, slopes, Listing.of(nested(this::primary)));
    }
    if (scanner.accept("if")) {
      return choice(spot);
    }
    if (scanner.accept("Infinity")) {
      return new Leaves.Literal(spot, Double.POSITIVE_INFINITY);
    }
    boolean isOperator =
        Stream.of("sum", "setof", "union", "inter").anyMatch(scanner::is) && scanner.isNext("{");
    if (scanner.kind() != Scanner.Kind.WORD || (Scope.isReserved(scanner.word()) && !isOperator)) {
      throw scanner.unexpected("an expression");
    }
    return named(scanner.name("a name"), spot);
  }

  private Node choice(Spot spot) {
    Node test = Logic.require(expression());
    scanner.expect("then");
    Node then = operand();
    Node absent =
        then.kind == Node.Kind.SET ? Sets.listed(spot, List.of()) : new Leaves.Literal(spot, 0.0);
    return new Arithmetic.Choice(spot, test, then, scanner.accept("else") ? operand() : absent);
  }

  private Node named(String name, Spot spot) {
    if (scanner.is("{")
        && List.of("sum", "prod", "min", "max", "setof", "union", "inter").contains(name)) {
      return iteratedOperator(name, spot);
    }
    if (Functions.NAMES.contains(name) && scanner.accept("(")) {
      return Functions.call(name, spot, listing(")", this::expression));
    }
    Optional<Scope.Dummy> dummy = scope.dummy(name);
    if (dummy.isPresent()) {
      return new Leaves.Dummy(spot, dummy.get());
    }
    Entity entity = scope.entity(name).orElseThrow(() -> unknown(name, spot));
    entity.isRecursive |= entity == declaring;
    return new Leaves.Mention(spot, entity, subscripts(entity, spot));
  }

  private Node iteratedOperator(String name, Spot spot) {
    return switch (name) {
      case "sum" -> {
        Listing.Entry entry = iterated(this::term);
        yield new Arithmetic.Summation(spot, entry.indexing(), entry.node().as(Node.Kind.VALUE));
      }
      case "setof" -> Sets.listed(spot, List.of(iterated(this::sum)));
      case "union", "inter" ->
          Sets.iterated(spot, name, iterated(() -> setOperation(List.of("cross"), this::range)));
      default -> Functions.fold(name, spot, new Listing(spot, List.of(iterated(this::term))));
    };
  }

  private Listing.Entry iterated(Supplier<Node> body) {
    return scope.enclosing(() -> new Listing.Entry(indexings.indexing(false), nested(body)));
  }

  private InputException unknown(String name, Spot spot) {
    if (List.of("subdiff", "normalcone").contains(name)) {
      return spot.fault(name + " belongs in a constraint of the form 0 in F + " + name + "(...)");
    }
    if (name.equals("interval")) {
      return spot.fault(
          "interval belongs in the indexing of a constraint, or after a variable's \"in\"");
    }
    return scanner.is("(")
        ? spot.fault(
            "the function "
                + name
                + " is outside the subset of AMPL that Crease reads"
                + Spelling.hint(name, Functions.NAMES))
        : scope.unknown(name, spot, List.of("Infinity", "sum", "prod"));
  }

  /** A first operand, then each that follows one of some operators. */
  private List<Arithmetic.Step> run(
      Node first, String lead, List<String> operators, Supplier<Node> part) {
    List<Arithmetic.Step> steps = new ArrayList<>(2);
    steps.add(new Arithmetic.Step(lead, first));
    while (isAny(operators)) {
      String operator = scanner.word();
      scanner.advance();
      steps.add(new Arithmetic.Step(operator, part.get()));
    }
    return steps;
  }

  private boolean isAny(List<String> operators) {
    return operators.contains(scanner.word()) && scanner.is(scanner.word());
  }

  private Node nested(Supplier<Node> parse) {
    deepen();
    try {
      return parse.get();
    } finally {
      depth--;
    }
  }

  private Spot deepen() {
    if (++depth > Budget.MOST_NESTING) {
      throw scanner
          .spot()
          .fault("this expression is nested more than " + Budget.MOST_NESTING + " deep");
    }
    return scanner.spot();
  }
}
