package dev.crease.internal.tape;

import dev.crease.expression.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A constant plus multiples of a tape's nodes. Its numbers are intervals, so compiling loses
 * nothing.
 */
record Combination(List<Term> terms, Interval constant) {
  record Term(int node, Interval weight) {}

  static final Interval ZERO = Interval.of(0);
  static final Interval ONE = Interval.of(1);

  static Combination of(Interval constant) {
    return new Combination(List.of(), constant);
  }

  static Combination of(int node, Interval weight) {
    return new Combination(List.of(new Term(node, weight)), ZERO);
  }

  /** Like terms are joined, unless they would cancel to mere rounding. */
  static Combination sum(List<Combination> parts) {
    List<Term> terms = new ArrayList<>();
    for (Term term :
        parts.stream()
            .flatMap(part -> part.terms.stream())
            .sorted(Comparator.comparingInt(Term::node))
            .toList()) {
      int last = terms.size() - 1;
      Interval joined =
          last >= 0 && terms.get(last).node == term.node
              ? terms.get(last).weight.plus(term.weight)
              : Interval.ALL;
      if (joined.upper() - joined.lower() <= 1e-14 * joined.abs().lower()) {
        terms.set(last, new Term(term.node, joined));
      } else {
        terms.add(term);
      }
    }
    terms.removeIf(term -> term.weight.equals(ZERO));
    return new Combination(
        terms, parts.stream().map(Combination::constant).reduce(ZERO, Interval::plus));
  }

  Combination plus(Combination other) {
    return sum(List.of(this, other));
  }

  Combination times(Interval factor) {
    return new Combination(
        terms.stream().map(term -> new Term(term.node, term.weight.times(factor))).toList(),
        constant.times(factor));
  }

  boolean isMultiple() {
    return terms.size() == 1 && constant.equals(ZERO);
  }

  /** An undefined or infinite number makes a sum with no value. */
  Tape.Node toSum() {
    double[] weights = terms.stream().mapToDouble(term -> term.weight.lower()).toArray();
    double weightError =
        terms.stream()
            .mapToDouble(
                term ->
                    width(term.weight) == 0 ? 0 : width(term.weight) / term.weight.abs().lower())
            .max()
            .orElse(0);
    return new Tape.Node(
        terms.stream().mapToInt(Term::node).toArray(),
        weights,
        weightError >= 0 && !constant.isEmpty() ? constant.lower() : Double.NaN,
        weightError,
        width(constant));
  }

  private static double width(Interval interval) {
    return interval.upper() - interval.lower();
  }
}
