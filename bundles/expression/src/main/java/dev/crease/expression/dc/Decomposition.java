package dev.crease.expression.dc;

import dev.crease.expression.Constant;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A function as {@code g - h}, where both are convex. The constructor takes that on trust; what the
 * other methods make of convex parts is convex, up to the rounding of its coefficients.
 */
public record Decomposition(Expression g, Expression h) {
  private static final Expression ZERO = Expression.of(0);

  /**
   * The tightest decomposition over a box that the rules give, which is the one whose parts bend
   * least. There is none across a jump or a pole, and often none without finite bounds.
   */
  public static Optional<Decomposition> of(Expression function, Interval... box) {
    return new Calculus(box).tightest(function);
  }

  /**
   * The alphaBB decomposition, whose {@code h} is a sum of squares that outweighs an interval
   * Hessian.
   */
  public static Optional<Decomposition> byHessian(Expression function, Interval... box) {
    return Hessians.decompose(function, box);
  }

  /** A function that is convex itself. */
  public static Decomposition ofConvex(Expression function) {
    return new Decomposition(function, ZERO);
  }

  public static Decomposition sum(Collection<Decomposition> parts) {
    return new Decomposition(
        Expression.sum(parts.stream().map(Decomposition::g).toList()),
        Expression.sum(parts.stream().map(Decomposition::h).toList()));
  }

  public static Decomposition max(Collection<Decomposition> pieces) {
    List<Decomposition> all = List.copyOf(pieces);
    List<Integer> bent =
        IntStream.range(0, all.size())
            .filter(i -> !(all.get(i).h instanceof Constant number && number.value() == 0))
            .boxed()
            .toList();
    IntFunction<Expression> without =
        skipped ->
            Expression.sum(bent.stream().filter(i -> i != skipped).map(i -> all.get(i).h).toList());
    return new Decomposition(
        Expression.max(
            IntStream.range(0, all.size())
                .mapToObj(i -> all.get(i).g.plus(without.apply(i)))
                .toList()),
        without.apply(-1));
  }

  public static Decomposition min(Collection<Decomposition> pieces) {
    return max(pieces.stream().map(piece -> piece.times(-1)).toList()).times(-1);
  }

  /** The function itself. */
  public Expression function() {
    return g.minus(h);
  }

  public Decomposition plus(Decomposition other) {
    return sum(List.of(this, other));
  }

  public Decomposition times(double factor) {
    return factor < 0
        ? new Decomposition(h.times(-factor), g.times(-factor))
        : new Decomposition(g.times(factor), h.times(factor));
  }

  public Decomposition abs() {
    return new Decomposition(Expression.max(g, h).times(2), g.plus(h));
  }

  /**
   * A convex function of this one. If it rises it needs only a multiple of {@code h} to be convex,
   * and if it falls, of {@code g}. For a concave one, negate it before and the result after.
   *
   * @param slopes holds its slopes over the values that this function takes
   */
  public Decomposition composedWith(UnaryOperator<Expression> convex, Interval slopes) {
    Expression added =
        h.times(Math.max(0, slopes.upper())).plus(g.times(Math.max(0, -slopes.lower())));
    return new Decomposition(convex.apply(function()).plus(added), added);
  }
}
