package dev.crease.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ExpressionTest {
  private final Variable x = Variable.of(0, "x");
  private final Variable y = Variable.of(1, "y");

  @Test
  void aSumOfAHundredThousandTermsOverflowsNoStack() {
    Expression linear = Expression.of(0);
    Expression creased = Expression.of(0);
    Expression nested = x;
    for (int i = 1; i <= 100_000; i++) {
      linear = linear.plus(i % 2 == 0 ? x : y.times(2));
      creased = creased.plus(x.minus(i).abs());
      nested = Expression.max(nested, y).plus(1);
    }
    assertThat(linear.linearForm().orElseThrow().coefficient(1)).isEqualTo(100_000);
    assertThat(Evaluator.of(creased).moveTo(0, 0).gradient(0, 2)).containsExactly(-100_000, 0);
    assertThat(creased.curvatureOver(Interval.ALL, Interval.ALL)).isEqualTo(Curvature.CONVEX);
    assertThat(nested.rangeOver(new Interval(0, 1), new Interval(0, 2)))
        .isEqualTo(new Interval(100_000, 100_002));
    assertThat(nested.toString()).contains("...").hasSizeLessThan(20_000);
  }

  @Test
  void aSharedSumIsOpenedOnce() {
    Expression doubled = x.plus(y);
    for (int i = 0; i < 200; i++) {
      doubled = doubled.plus(doubled);
    }
    assertThat(doubled.linearForm().orElseThrow().coefficient(0)).isEqualTo(Math.pow(2, 200));
  }

  @Test
  void followsAmplAtTheEdgesOfDomains() {
    assertThat(x.power(y).valueAt(0, 0)).isEqualTo(1);
    assertThat(x.times(x.apply(Elementary.LOG)).valueAt(0)).isZero();
    assertThat(y.over(x).valueAt(0, 1)).isNaN();
    assertThat(Expression.max(x.apply(Elementary.SQRT), y).valueAt(-1, 5)).isNaN();
    assertThat(x.atLeast(0).choose(x.apply(Elementary.SQRT), y).valueAt(-1, 5)).isEqualTo(5);
    assertThat(x.apply(Elementary.SQRT).rangeOver(new Interval(-2, -1)).isEmpty()).isTrue();
    assertThat(Expression.of(1).over(x).rangeOver(new Interval(0, 2)))
        .isEqualTo(new Interval(0.5, Double.POSITIVE_INFINITY));
  }

  @Test
  void aPiecewiseLinearFunctionIsZeroAtZero() {
    PiecewiseLinear function =
        PiecewiseLinear.of(new double[] {-2, 1, 1, 3}, new double[] {5, 1, 99, 2, 2});
    assertThat(function.breakpoints()).isEqualTo(2);
    assertThat(DoubleStream.of(-3, 0, 1, 4).map(function::valueAt).toArray())
        .containsExactly(-7, 0, 1, 7);
    assertThatThrownBy(() -> PiecewiseLinear.of(new double[] {2, 1}, new double[3]))
        .hasMessageContaining("must not fall");
  }

  @Test
  void recognisesDegreeAndCurvature() {
    Interval[] plane = {Interval.ALL, Interval.ALL};
    Expression valley = x.times(x).minus(x.times(y).times(2)).plus(y.power(2));
    assertThat(valley.degree()).isEqualTo(Degree.QUADRATIC);
    assertThat(valley.plus(x.abs()).degree()).isEqualTo(Degree.PIECEWISE_QUADRATIC);
    assertThat(valley.plus(x.abs()).curvatureOver(plane)).isEqualTo(Curvature.CONVEX);
    assertThat(valley.minus(x.times(y).times(1e-6)).curvatureOver(plane))
        .isEqualTo(Curvature.UNKNOWN);
    assertThat(Expression.max(x, Expression.of(0)).power(2).curvatureOver(plane))
        .isEqualTo(Curvature.CONVEX);
    assertThat(Expression.min(x, y).apply(Elementary.LOG).curvatureOver(plane))
        .isEqualTo(Curvature.CONCAVE);
    assertThat(x.power(3).curvatureOver(new Interval(-2, 0))).isEqualTo(Curvature.CONCAVE);
    assertThat(x.abs().minus(1).abs().curvatureOver(plane)).isEqualTo(Curvature.UNKNOWN);
    assertThat(x.abs().linearForm()).isEmpty();
  }

  @Test
  void printsWithTheBracketsThatAreNeeded() {
    assertThat(x.minus(y.times(2)).power(2).over(x.times(y)).minus(x.abs()).plus(0.5))
        .hasToString("(x - 2*y)^2/(x*y) - abs(x) + 0.5");
  }
}
