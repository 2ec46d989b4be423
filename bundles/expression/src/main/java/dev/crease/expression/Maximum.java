package dev.crease.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The greatest of two or more operands. */
public final class Maximum extends Expression {
  private Maximum(Expression[] pieces) {
    super(Degree.join(Degree.PIECEWISE_LINEAR, pieces), pieces);
  }

  static Expression of(Collection<? extends Expression> pieces) {
    if (pieces.isEmpty()) {
      throw new IllegalArgumentException("a maximum or minimum needs at least one piece");
    }
    List<Expression> kept = new ArrayList<>(pieces.size());
    double floor = Double.NEGATIVE_INFINITY;
    for (Expression piece : pieces) {
      if (piece instanceof Constant number) {
        floor = Math.max(floor, number.value());
      } else {
        kept.add(piece);
      }
    }
    if (kept.isEmpty() || !(floor < Double.POSITIVE_INFINITY)) {
      return of(floor);
    }
    if (floor > Double.NEGATIVE_INFINITY) {
      kept.add(of(floor));
    }
    return kept.size() == 1 ? kept.get(0) : new Maximum(kept.toArray(NONE));
  }
}
