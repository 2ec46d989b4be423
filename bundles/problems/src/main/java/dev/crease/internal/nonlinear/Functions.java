package dev.crease.internal.nonlinear;

import dev.crease.expression.Evaluator;

/** An objective, which is function 0, and the bodies of ranges. It serves one thread. */
public interface Functions {
  /** Evaluates them all. One that is undefined there has a value that is not finite. */
  void moveTo(double[] point);

  double value(int function);

  /** Adds a gradient to an array. */
  void addGradient(int function, double[] gradient);

  static Functions of(Evaluator evaluator) {
    return new Functions() {
      @Override
      public void moveTo(double[] point) {
        evaluator.moveTo(point);
      }

      @Override
      public double value(int function) {
        return evaluator.value(function);
      }

      @Override
      public void addGradient(int function, double[] gradient) {
        evaluator.addGradient(function, 1, gradient);
      }
    };
  }
}
