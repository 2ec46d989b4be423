package dev.crease.provider.ampl;

import dev.crease.api.InputException;
import dev.crease.internal.formats.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Parses the declarations of sets, parameters and variables. */
final class DeclarationParser {
  private final Scanner scanner;
  private final Script script;
  private final ExpressionParser expressions;

  DeclarationParser(Scanner scanner, Script script, ExpressionParser expressions) {
    this.scanner = scanner;
    this.script = script;
    this.expressions = expressions;
  }

  void declaration() {
    String keyword = scanner.name("a declaration");
    Spot spot = scanner.spot();
    String name = newName(scanner, script.scope);
    Indexing indexing = expressions.indexing(false);
    Entity entity =
        switch (keyword) {
          case "set" -> new SetEntity(name, spot, indexing, script.budget);
          case "param" -> new ParameterEntity(name, spot, indexing, script.budget);
          default -> new VariableEntity(name, spot, indexing, script.budget);
        };
    script.scope.add(entity);
    expressions.declaring = entity;
    for (scanner.accept(","); !scanner.accept(";"); scanner.accept(",")) {
      if (entity instanceof SetEntity set) {
        attribute(set);
      } else if (entity instanceof ParameterEntity parameter) {
        attribute(parameter);
      } else {
        attribute((VariableEntity) entity);
      }
    }
    expressions.declaring = null;
  }

  /** The name that a declaration introduces. An alias after it is passed over. */
  static String newName(Scanner scanner, Scope scope) {
    Spot spot = scanner.spot();
    String name = scanner.name("a name");
    scope.claim(name, spot);
    if (scanner.kind() == Scanner.Kind.STRING) {
      scanner.advance();
    }
    return name;
  }

  private void attribute(SetEntity set) {
    Spot spot = scanner.spot();
    boolean isDefault = scanner.accept("default");
    if (isDefault || scanner.accept(":=") || scanner.accept("=")) {
      Node formula = expressions.operand().as(Node.Kind.SET);
      set.setDimension(formula.dimension(), formula.spot);
      set.formula = formula;
      set.isComputed = !isDefault;
    } else if (scanner.accept("within") || scanner.accept("in")) {
      set.requireWithin(expressions.operand().as(Node.Kind.SET));
    } else if (scanner.accept("dimen")) {
      double parts = scanner.kind() == Scanner.Kind.NUMBER ? scanner.number() : 0;
      if (parts < 1 || parts > Budget.MOST_DIMENSIONS || parts != Math.rint(parts)) {
        throw scanner.unexpected("a whole number from 1 to 20");
      }
      scanner.advance();
      set.setDimension((int) parts, spot);
    } else if (scanner.is("circular") || (scanner.is("ordered") && scanner.isNext("by"))) {
      throw spot.refusal((scanner.is("circular") ? "circular" : "ordered by"));
    } else if (!scanner.accept("ordered")) {
      throw stray(List.of("within", "dimen", "default", "ordered"));
    }
  }

  private void attribute(ParameterEntity parameter) {
    String word = scanner.word();
    if (scanner.accept("default") || scanner.accept(":=") || scanner.accept("=")) {
      parameter.formula = value("a parameter");
      parameter.isComputed = !word.equals("default");
    } else if (scanner.accept("in")) {
      if (isInterval()) {
        List<Node> ends = interval();
        parameter.restrictions.add(new ParameterEntity.Restriction(">=", ends.get(0)));
        parameter.restrictions.add(new ParameterEntity.Restriction("<=", ends.get(1)));
      } else {
        Node set = expressions.operand().as(Node.Kind.SET);
        Sets.requireAlike(new Leaves.Literal(set.spot, 0.0), set);
        parameter.restrictions.add(new ParameterEntity.Restriction("in", set));
      }
    } else if (Logic.RELATIONS.stream().anyMatch(scanner::accept)) {
      parameter.restrictions.add(
          new ParameterEntity.Restriction(word, value("a check on a parameter")));
    } else if (Stream.of("integer", "binary", "logical", "symbolic").anyMatch(scanner::accept)) {
      parameter.isInteger |= word.equals("integer");
      parameter.isBinary |= word.equals("binary") || word.equals("logical");
      parameter.isSymbolic |= word.equals("symbolic");
    } else {
      throw stray(List.of("default", "integer", "binary", "symbolic"));
    }
  }

  private void attribute(VariableEntity variable) {
    Spot spot = scanner.spot();
    if (scanner.accept(">=")) {
      variable.lowerBounds.add(value("a bound"));
    } else if (scanner.accept("<=")) {
      variable.upperBounds.add(value("a bound"));
    } else if (scanner.is(":=") || scanner.is("default") || scanner.is("=")) {
      if (variable.isComputed) {
        throw spot.fault(variable.name + " is defined already");
      }
      variable.isComputed = scanner.is("=");
      scanner.advance();
      variable.formula = expressions.operand().as(Node.Kind.VALUE);
    } else if (scanner.accept("in")) {
      if (!isInterval()) {
        throw spot.refusal("a variable in a discrete set");
      }
      List<Node> ends = interval();
      variable.lowerBounds.add(ends.get(0));
      variable.upperBounds.add(ends.get(1));
    } else if (scanner.is("integer") || scanner.is("binary")) {
      throw spot.fault(
          scanner.word() + " variables are outside the subset of AMPL that Crease reads");
    } else if (Stream.of("coeff", "cover", "obj", "suffix", "symbolic").anyMatch(scanner::is)) {
      throw spot.refusal(scanner.word());
    } else if (scanner.is("<") || scanner.is(">")) {
      throw spot.fault("a bound cannot be strict; write " + scanner.word() + "=");
    } else {
      throw stray(List.of("default"));
    }
  }

  private boolean isInterval() {
    return scanner.is("[") || (scanner.is("interval") && script.scope.entity("interval").isEmpty());
  }

  private List<Node> interval() {
    scanner.accept("interval");
    return IndexingParser.closedInterval(scanner, expressions);
  }

  private Node value(String role) {
    return expressions.operand().as(Node.Kind.VALUE).fixed(role);
  }

  private InputException stray(List<String> attributes) {
    Optional<String> meant =
        scanner.kind() == Scanner.Kind.WORD
            ? Spelling.nearest(scanner.word(), attributes)
            : Optional.empty();
    return meant.isPresent()
        ? scanner
            .spot()
            .fault(scanner.word() + " is no attribute; did you mean " + meant.get() + "?")
        : scanner.unexpected("\";\"");
  }
}
