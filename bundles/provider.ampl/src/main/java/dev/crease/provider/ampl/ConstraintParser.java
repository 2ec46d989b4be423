package dev.crease.provider.ampl;

import dev.crease.expression.Comparison;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Terms;
import dev.crease.internal.formats.Spelling;
import dev.crease.problem.model.Constraint;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Parses objectives and constraints into the parts that will add them to a model. */
final class ConstraintParser {
  /** Makes the constraints of one member of a declaration. */
  @FunctionalInterface
  interface Rule {
    List<Constraint> apply(String name, Frame frame);
  }

  private final Scanner scanner;
  private final Script script;
  private final ExpressionParser expressions;
  private final ExtensionParser extensions;

  ConstraintParser(Scanner scanner, Script script, ExpressionParser expressions) {
    this.scanner = scanner;
    this.script = script;
    this.expressions = expressions;
    extensions = new ExtensionParser(scanner, script.regions, expressions);
  }

  /** As in AMPL, the first objective is the one that is solved. */
  void objective() {
    boolean maximises = scanner.name("an objective").equals("maximize");
    Spot spot = scanner.spot();
    String name = DeclarationParser.newName(scanner, script.scope);
    if (scanner.is("{")) {
      throw scanner.spot().refusal("an indexed objective");
    }
    scanner.expect(":");
    Node body = expressions.expression().as(Node.Kind.VALUE);
    scanner.expect(";");
    if (script.objective != null) {
      script.notes.accept(
          spot.note("the objective " + name + " is skipped, as only the first is solved"));
      return;
    }
    script.objective = spot;
    script.parts.add(
        model -> {
          Expression expression = body.expression(new Frame(script.budget));
          if (!Double.isFinite(Terms.of(expression).constant())) {
            throw spot.fault("the objective " + name + " is infinite");
          }
          if (maximises) {
            model.maximise(name, expression);
          } else {
            model.minimise(name, expression);
          }
        });
  }

  void constraint() {
    Spot spot = scanner.spot();
    String name = DeclarationParser.newName(scanner, script.scope);
    Indexing indexing = expressions.indexing(true);
    scanner.expect(":");
    Rule rule = body();
    scanner.expect(";");
    script.parts.add(
        model -> {
          Frame frame = new Frame(script.budget);
          indexing.forEach(
              frame,
              () -> {
                script.budget.spend(Budget.DECLARED);
                String fullName = Key.subscripted(name, indexing.current(frame));
                for (Constraint each : spot.blame(() -> rule.apply(fullName, frame))) {
                  model.require(indexing.isContinuous() ? everywhere(each, frame, spot) : each);
                }
              });
        });
  }

  private Rule body() {
    if (scanner.kind() == Scanner.Kind.NUMBER && scanner.number() == 0 && scanner.isNext("in")) {
      return extensions.inclusion();
    }
    Node first = expressions.expression();
    Spot spot = scanner.spot();
    if (scanner.accept("outside")) {
      return extensions.outside(first);
    }
    if (scanner.accept("complements")) {
      script.complements = script.complements == null ? spot : script.complements;
      return complementarity(first, expressions.expression(), spot);
    }
    if (scanner.kind() == Scanner.Kind.WORD) {
      Optional<String> meant = Spelling.nearest(scanner.word(), List.of("outside", "complements"));
      throw meant.isPresent()
          ? spot.fault(scanner.word() + " is no keyword; did you mean " + meant.get() + "?")
          : scanner.unexpected("\";\"");
    }
    if (first.kind == Node.Kind.VALUE && !scanner.is(";")) {
      throw scanner.unexpected("\"<=\", \">=\" or \"=\"");
    }
    Logic.Chain chain = chain(first);
    return (name, frame) -> List.copyOf(ranges(name, chain, frame));
  }

  /** Returns a node if it is an equation, an inequality or a double inequality. */
  static Logic.Chain chain(Node node) {
    if (!(node instanceof Logic.Chain chain)) {
      throw node.spot.fault(
          node.kind == Node.Kind.CONDITION
              ? "a logical constraint is outside the subset of AMPL that Crease reads"
              : "a constraint needs <=, >= or =");
    }
    if (IntStream.range(0, chain.relations.size()).anyMatch(chain::isStrict)) {
      throw chain.spot.fault("a constraint cannot be strict; use <=, >= or =");
    }
    if (chain.relations.size() > 1
        && !chain.relations.equals(List.of("<=", "<="))
        && !chain.relations.equals(List.of(">=", ">="))) {
      throw chain.spot.fault("a ranged constraint has the form a <= b <= c, or a >= b >= c");
    }
    return chain;
  }

  /** One range; or, for a double inequality with a variable at an end, one for each side. */
  static List<Constraint.Range> ranges(String name, Logic.Chain chain, Frame frame) {
    if (chain.relations.size() == 1) {
      return List.of(Constraint.Range.of(name, chain.comparison(0, frame)));
    }
    int low = chain.relations.get(0).equals("<=") ? 0 : 2;
    Node lower = chain.values.get(low);
    Node upper = chain.values.get(2 - low);
    if (lower.varies || upper.varies) {
      return List.of(
          Constraint.Range.of(name + ".lower", chain.comparison(low / 2, frame)),
          Constraint.Range.of(name + ".upper", chain.comparison(1 - low / 2, frame)));
    }
    return List.of(
        new Constraint.Range(
            name, lower.number(frame), chain.values.get(1).expression(frame), upper.number(frame)));
  }

  private static Rule complementarity(Node left, Node right, Spot spot) {
    Logic.Chain limited = chain(left.kind == Node.Kind.VALUE ? right : left);
    Node partner = left.kind == Node.Kind.VALUE ? left : right;
    boolean isWellFormed =
        partner.kind == Node.Kind.VALUE
            ? !isInequality(limited)
                && !(limited.relations.size() == 2
                    && (limited.values.get(0).varies || limited.values.get(2).varies))
            : isInequality(limited) && isInequality(chain(partner));
    if (!isWellFormed) {
      throw spot.fault(
          "complements joins two inequalities, or an expression and either an equation or a range with constant ends");
    }
    return (name, frame) -> {
      Comparison first = limited.comparison(0, frame);
      Constraint.Range range = ranges(name, limited, frame).get(0);
      Expression other;
      if (partner instanceof Logic.Chain inequality) {
        Comparison second = inequality.comparison(0, frame);
        other = second.difference().times(first.relation() == second.relation() ? 1 : -1);
      } else {
        other = partner.expression(frame);
      }
      if (!range.body().degree().join(other.degree()).isWithin(Degree.LINEAR)) {
        throw spot.refusal("nonlinear complements");
      }
      return List.of(new Constraint.Complementarity(range, other));
    };
  }

  private static boolean isInequality(Logic.Chain chain) {
    return chain.relations.size() == 1 && !chain.relations.get(0).startsWith("=");
  }

  private static Constraint everywhere(Constraint constraint, Frame frame, Spot spot) {
    if (!(constraint instanceof Constraint.Range range)) {
      throw spot.fault("only an equation or an inequality can hold over an interval");
    }
    return spot.blame(
        () ->
            new Constraint.Everywhere(
                List.copyOf(frame.box.keySet()), List.copyOf(frame.box.values()), range));
  }
}
