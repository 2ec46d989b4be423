package dev.crease.reformulation.equation;

import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives each plain equation a free variable and a sign. Any choice has the same solutions, but the
 * path is sure to end well only for a monotone one. So an equation goes to the variable that acts
 * on its terms, as a price does on the quantities in its balance, or else to its own largest term.
 */
final class EquationPlacing {
  private record Offer(int equation, int variable, double sign, double merit) {}

  private EquationPlacing() {}

  static void place(List<Row> equations, List<Integer> free, Lifting lifting) {
    if (equations.isEmpty()) {
      return;
    }
    List<Row> rows = lifting.rows();
    Set<Integer> open = new LinkedHashSet<>(free);
    List<Offer> offers = new ArrayList<>();
    Row.Builder sum = new Row.Builder();
    for (int e = 0; e < equations.size(); e++) {
      Row equation = equations.get(e);
      double size = Vectors.largest(equation.values);
      IntStream.range(0, equation.size())
          .forEach(k -> sum.add(-equation.values[k], rows.get(equation.indices[k])));
      addOffers(e, equation, 1 / size, open, offers);
      addOffers(e, sum.build(), 0.5 / (size * size), open, offers);
    }
    offers.sort(Comparator.comparingDouble(offer -> -offer.merit));
    boolean[] isPlaced = new boolean[equations.size()];
    for (Offer offer : offers) {
      if (!isPlaced[offer.equation] && open.remove(offer.variable)) {
        isPlaced[offer.equation] = true;
        lifting.addToField(offer.variable, equations.get(offer.equation).times(offer.sign));
      }
    }
    Iterator<Integer> rest = open.iterator();
    IntStream.range(0, isPlaced.length)
        .filter(e -> !isPlaced[e])
        .forEach(e -> lifting.addToField(rest.next(), equations.get(e)));
  }

  private static void addOffers(
      int equation, Row affinities, double scale, Set<Integer> open, List<Offer> offers) {
    for (int k = 0; k < affinities.size(); k++) {
      if (open.contains(affinities.indices[k])) {
        offers.add(
            new Offer(
                equation,
                affinities.indices[k],
                Math.signum(affinities.values[k]),
                scale * Math.abs(affinities.values[k])));
      }
    }
  }
}
