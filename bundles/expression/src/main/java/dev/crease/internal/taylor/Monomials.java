package dev.crease.internal.taylor;

import dev.crease.internal.tape.Outward;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The monomials in some variables up to a degree, by rising degree. It is immutable. */
final class Monomials {
  /** By the number of variables. A higher order needs fewer cells, but more terms in each. */
  private static final int[] ORDERS = {1, 12, 7, 5, 4, 3, 3, 2, 2, 2, 2};

  private static final Map<Integer, Monomials> KNOWN = new ConcurrentHashMap<>();

  final int order;
  final int size;
  final int[][] exponents;

  /** By variable and exponent, the place of a pure power. */
  final int[][] powers;

  /** By two places, that of the product; each row ends where the order is passed. */
  private final int[][] products;

  private Monomials(int variables) {
    order = ORDERS[variables];
    List<List<Integer>> all = new ArrayList<>(List.of(Collections.nCopies(variables, 0)));
    Map<List<Integer>, Integer> places = new HashMap<>(Map.of(all.get(0), 0));
    for (int i = 0; i < all.size() && degree(all.get(i)) < order; i++) {
      for (int j = 0; j < variables; j++) {
        List<Integer> next = new ArrayList<>(all.get(i));
        next.set(j, next.get(j) + 1);
        if (places.putIfAbsent(next, all.size()) == null) {
          all.add(next);
        }
      }
    }
    size = all.size();
    exponents =
        all.stream()
            .map(each -> each.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    products =
        all.stream()
            .map(
                a ->
                    all.stream()
                        .filter(b -> degree(a) + degree(b) <= order)
                        .mapToInt(
                            b ->
                                Objects.requireNonNull(
                                    places.get(
                                        IntStream.range(0, variables)
                                            .mapToObj(j -> a.get(j) + b.get(j))
                                            .toList())))
                        .toArray())
            .toArray(int[][]::new);
    powers =
        IntStream.range(0, variables)
            .mapToObj(
                j ->
                    IntStream.range(0, size)
                        .filter(i -> exponents[i][j] == degree(all.get(i)))
                        .toArray())
            .toArray(int[][]::new);
  }

  static Monomials in(int variables) {
    return KNOWN.computeIfAbsent(variables, Monomials::new);
  }

  /**
   * Returns a bound over the unit box on what the product loses. The first factor may be sparse.
   */
  double multiply(double[] a, double[] b, double[] product, double[] tails) {
    tails[size] = 0;
    for (int i = size - 1; i >= 0; i--) {
      tails[i] = tails[i + 1] + Math.abs(b[i]);
      product[i] = 0;
    }
    double lost = 0;
    double weight = 0;
    int terms = 1;
    for (int i = 0; i < size; i++) {
      if (a[i] != 0) {
        int[] places = products[i];
        for (int k = 0; k < places.length; k++) {
          product[places[k]] += a[i] * b[k];
        }
        lost += Math.abs(a[i]) * tails[places.length];
        weight += Math.abs(a[i]);
        terms++;
      }
    }
    return lost + terms * Outward.EPSILON * weight * tails[0];
  }

  private static int degree(List<Integer> exponents) {
    return exponents.stream().mapToInt(Integer::intValue).sum();
  }
}
