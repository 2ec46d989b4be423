package dev.crease.provider.nl;

import dev.crease.expression.Constant;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.results.Counts;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the body of a file, whose segments may come in any order, into a model. */
final class Segments {
  private final Tokens tokens;
  private final Header header;
  private final Names names;
  private final Model.Builder model = Model.builder();
  private final List<Variable> variables;
  private final Map<Integer, Expression> definitions = new HashMap<>();
  private final Formulas formulas;

  /** The constraints, and then the objectives. */
  private final List<Sum.Builder> bodies;

  private final double[][] limits;
  private final double[][] bounds;

  /** The variable that each complementarity condition is paired with. */
  private final Map<Integer, Variable> partners = new HashMap<>();

  private final Set<String> seen = new HashSet<>();
  private boolean maximises;
  private long entries;

  Segments(Tokens tokens, Header header, Names names) {
    this.tokens = tokens;
    this.header = header;
    this.names = names;
    variables =
        IntStream.range(0, header.variables())
            .mapToObj(j -> model.variable(names.ofVariable(j)))
            .toList();
    formulas = new Formulas(tokens, this::variable);
    bodies =
        Stream.generate(Sum::builder)
            .limit((long) header.constraints() + header.objectives())
            .toList();
    limits = new double[header.constraints()][];
    bounds = new double[header.variables()][];
  }

  Model read(Consumer<String> notes) {
    while (!tokens.isAtEnd()) {
      segment(tokens.key());
    }
    boolean isWhole =
        (limits.length == 0 || seen.contains("r"))
            && (bounds.length == 0 || seen.contains("b"))
            && entries == (long) header.jacobianEntries() + header.gradientEntries()
            && IntStream.range(0, header.objectives()).allMatch(i -> seen.contains("O" + i));
    if (!isWhole) {
      throw tokens.fault("the file lacks some of what its header declares; is it cut short?");
    }
    variables.forEach(
        variable ->
            model.bound(variable, bounds[variable.index()][0], bounds[variable.index()][1]));
    IntStream.range(0, limits.length).forEach(i -> model.require(constraint(i)));
    if (header.objectives() > 0 && partners.isEmpty()) {
      Expression objective = bodies.get(limits.length).build();
      String name = names.ofObjective();
      if (maximises) {
        model.maximise(name, objective);
      } else {
        model.minimise(name, objective);
      }
    }
    if (header.objectives() > 1) {
      notes.accept("of " + Counts.of(header.objectives(), "objective") + ", the first is used");
    }
    return model.build();
  }

  private void segment(char key) {
    switch (key) {
      case 'C' -> bodies.get(once(key, index(limits.length))).add(1, formulas.read());
      case 'O' -> {
        int objective = once(key, index(header.objectives()));
        maximises |= tokens.whole() == 1 && objective == 0;
        bodies.get(limits.length + objective).add(1, formulas.read());
      }
      case 'V' -> define(once(key, index(variables.size() + header.definitions())));
      case 'J', 'G' -> {
        Sum.Builder body =
            bodies.get(
                key == 'J'
                    ? once(key, index(limits.length))
                    : limits.length + once(key, index(header.objectives())));
        int count = tokens.whole();
        entries += count;
        addTerms(count, body);
      }
      case 'r', 'b' -> {
        seen.add(String.valueOf(key));
        double[][] all = key == 'r' ? limits : bounds;
        Arrays.setAll(all, i -> limits(key == 'r' ? i : -1));
      }
      case 'x' ->
          repeat(
              tokens.whole(),
              () -> model.start(variables.get(index(variables.size())), tokens.number()));
      case 'd' -> repeat(tokens.whole(), () -> skipPair(true));
      case 'k' -> repeat(tokens.whole(), tokens::whole);
      case 'S' -> skipSuffix();
      default ->
          throw tokens.fault(
              Texts.quote(String.valueOf(key)) + " begins no segment that Crease reads");
    }
  }

  private void define(int index) {
    int count = tokens.whole();
    tokens.whole();
    Sum.Builder body = Sum.builder();
    addTerms(count, body);
    definitions.put(index, body.add(1, formulas.read()).build());
  }

  private void addTerms(int count, Sum.Builder body) {
    repeat(
        count,
        () -> {
          Expression variable = variable(tokens.whole());
          body.add(tokens.number(), variable);
        });
  }

  /** Reads the limits of a constraint, or of a variable if its index is negative. */
  private double[] limits(int constraint) {
    double endless = Double.POSITIVE_INFINITY;
    char kind = tokens.key();
    if (kind == '5' && constraint >= 0) {
      tokens.whole();
      partners.put(constraint, variables.get(within(tokens.whole() - 1, variables.size())));
      return new double[0];
    }
    if (kind < '0' || kind > '4') {
      throw tokens.fault("a kind of bound from 0 to 4 is expected");
    }
    double first = kind == '3' ? endless : tokens.number();
    return new double[] {
      kind == '1' || kind == '3' ? -endless : first,
      kind == '0' ? tokens.number() : kind == '2' ? endless : first
    };
  }

  private Constraint constraint(int index) {
    String name = names.ofConstraint(index);
    Expression body = bodies.get(index).build();
    Variable partner = partners.get(index);
    if (partner == null) {
      return new Constraint.Range(name, limits[index][0], body, limits[index][1]);
    }
    if (header.objectives() > 0 && !(bodies.get(limits.length).build() instanceof Constant)) {
      throw new IllegalArgumentException(
          name + " uses complements beside an objective, which Crease does not take");
    }
    if (!body.degree().isWithin(Degree.LINEAR)) {
      throw new IllegalArgumentException(
          name + " uses nonlinear complements, which Crease does not take");
    }
    return new Constraint.Complementarity(
        new Constraint.Range(name, bounds[partner.index()][0], partner, bounds[partner.index()][1]),
        body);
  }

  private void skipSuffix() {
    boolean isReal = (tokens.whole() & 4) != 0;
    int count = tokens.whole();
    if (List.of("sos", "sosno").contains(tokens.name())) {
      throw tokens.fault(
          "it has special ordered sets, which Crease does not take; in AMPL, set option pl_linearize 0");
    }
    repeat(count, () -> skipPair(isReal));
  }

  private void skipPair(boolean isReal) {
    tokens.whole();
    if (isReal) {
      tokens.number();
    } else {
      tokens.whole();
    }
  }

  private Expression variable(int index) {
    Expression defined = definitions.get(index);
    return index >= variables.size() && defined != null
        ? defined
        : variables.get(within(index, variables.size()));
  }

  private int index(int count) {
    return within(tokens.whole(), count);
  }

  private int within(int index, int count) {
    if (index < 0 || index >= count) {
      throw tokens.fault(
          "the index "
              + index
              + " is not one that the header declares, or is used before it is defined");
    }
    return index;
  }

  private int once(char key, int index) {
    if (!seen.add(key + Integer.toString(index))) {
      throw tokens.fault("the segment " + key + index + " comes twice");
    }
    return index;
  }

  private static void repeat(int count, Runnable item) {
    IntStream.range(0, count).forEach(any -> item.run());
  }
}
