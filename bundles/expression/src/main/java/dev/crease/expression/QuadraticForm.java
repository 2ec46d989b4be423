package dev.crease.expression;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** A linear form plus nonzero multiples of products of two coordinates. */
public final class QuadraticForm {
  /** A pivot this far below zero, on a unit diagonal, is put down to rounding. */
  private static final double ROUNDING = 1e-11;

  /** The term {@code coefficient * x[first] * x[second]}, where {@code first <= second}. */
  public record Monomial(int first, int second, double coefficient) {}

  private final List<Monomial> monomials;
  private final LinearForm linear;

  private QuadraticForm(List<Monomial> monomials, LinearForm linear) {
    this.monomials = monomials;
    this.linear = linear;
  }

  static QuadraticForm of(Expression quadratic) {
    Terms terms = Terms.of(quadratic);
    Sum.Builder linear = Sum.builder().add(terms.constant());
    Map<Long, Double> products = new TreeMap<>();
    for (int i = 0; i < terms.size(); i++) {
      Expression atom = terms.atom(i);
      double weight = terms.weight(i);
      if (atom instanceof Variable) {
        linear.add(weight, atom);
        continue;
      }
      Expression left = atom.operand(0);
      Expression right = atom.operand(atom instanceof Power ? 0 : 1);
      LinearForm a = left.linearForm().orElseThrow();
      LinearForm b = right.linearForm().orElseThrow();
      linear.add(weight * b.constant(), left).add(weight * a.constant(), right);
      linear.add(-weight * a.constant() * b.constant());
      for (int j = 0; j < a.size(); j++) {
        for (int k = 0; k < b.size(); k++) {
          long pair =
              (long) Math.min(a.index(j), b.index(k)) << 32 | Math.max(a.index(j), b.index(k));
          products.merge(pair, weight * a.coefficient(j) * b.coefficient(k), Double::sum);
        }
      }
    }
    return new QuadraticForm(
        products.entrySet().stream()
            .filter(term -> term.getValue() != 0)
            .map(
                term ->
                    new Monomial(
                        (int) (term.getKey() >> 32), term.getKey().intValue(), term.getValue()))
            .toList(),
        linear.build().linearForm().orElseThrow());
  }

  /** The terms of second degree, in order. */
  public List<Monomial> monomials() {
    return monomials;
  }

  /** The other terms. */
  public LinearForm linear() {
    return linear;
  }

  /** Decided up to rounding, by sparse symmetric elimination. Unknown means indefinite. */
  public Curvature curvature() {
    return Curvature.of(isSemidefinite(1), isSemidefinite(-1));
  }

  /** Whether {@code sign} times the matrix, scaled to a unit diagonal, has positive pivots. */
  private boolean isSemidefinite(int sign) {
    Map<Integer, Double> scales = new HashMap<>();
    for (Monomial term : monomials) {
      if (term.first == term.second) {
        scales.put(term.first, Math.sqrt(sign * term.coefficient));
      }
    }
    Map<Integer, Map<Integer, Double>> rows = new HashMap<>();
    for (Monomial term : monomials) {
      double scale = scales.getOrDefault(term.first, 0.0) * scales.getOrDefault(term.second, 0.0);
      if (!(scale > 0)) {
        return false;
      }
      double entry = term.first == term.second ? 1 + ROUNDING : sign * term.coefficient / 2 / scale;
      rows.computeIfAbsent(term.first, i -> new HashMap<>()).put(term.second, entry);
      rows.computeIfAbsent(term.second, i -> new HashMap<>()).put(term.first, entry);
    }
    return hasPositivePivots(rows);
  }

  /** Eliminates the shortest row first. */
  private static boolean hasPositivePivots(Map<Integer, Map<Integer, Double>> rows) {
    NavigableSet<Long> byLength = new TreeSet<>();
    rows.forEach((i, row) -> byLength.add((long) row.size() << 32 | i));
    while (!byLength.isEmpty()) {
      int pivot = requireNonNull(byLength.pollFirst()).intValue();
      Map<Integer, Double> pivotRow = requireNonNull(rows.remove(pivot));
      double diagonal = requireNonNull(pivotRow.remove(pivot));
      if (!(diagonal > 0)) {
        return false;
      }
      for (int i : pivotRow.keySet()) {
        Map<Integer, Double> row = requireNonNull(rows.get(i));
        byLength.remove((long) row.size() << 32 | i);
        double factor = requireNonNull(row.remove(pivot)) / diagonal;
        pivotRow.forEach((j, entry) -> row.merge(j, -factor * entry, Double::sum));
        byLength.add((long) row.size() << 32 | i);
      }
    }
    return true;
  }
}
