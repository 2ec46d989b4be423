package dev.crease.internal.tape;

/**
 * The other smooth functions. Their enclosures trust the error bounds that {@link Math} documents.
 */
enum Transcendental implements Unary {
  EXP,
  LOG,
  /** {@code x log x}, which is zero at zero. */
  ENTROPY,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH;

  private static final double ERROR = 8 * Outward.EPSILON;
  private static final double INFINITY = Outward.INFINITY;
  private static final double TURN = 2 * Math.PI;

  @Override
  public double value(double x) {
    return switch (this) {
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case ENTROPY -> x == 0 ? 0 : x * Math.log(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
    };
  }

  @Override
  public double slope(double x) {
    return switch (this) {
      case EXP -> Math.exp(x);
      case LOG -> 1 / (x + 0.0);
      case ENTROPY -> 1 + Math.log(x);
      case SIN -> Math.cos(x);
      case COS -> -Math.sin(x);
      case TAN -> Math.pow(Math.cos(x), -2);
      case ASIN, ACOS -> (this == ASIN ? 1 : -1) / Math.sqrt((1 - x) * (1 + x));
      case ATAN -> 1 / (1 + x * x);
      case SINH -> Math.cosh(x);
      case COSH -> Math.sinh(x);
      case TANH -> Math.pow(Math.cosh(x), -2);
    };
  }

  @Override
  public void range(double start, double end, Span values) {
    double from = start > floor() ? start : floor();
    double to = end < ceiling() ? end : ceiling();
    values.clear();
    if (from > to || (this == LOG && to == 0)) {
      return;
    }
    if (this == SIN || this == COS) {
      waveRange(from, to, values);
    } else if (!isUnbroken(from, to)) {
      values.set(-INFINITY, INFINITY);
    } else {
      includeEnds(from, to, values);
      if (this == COSH && from < 0 && to > 0) {
        values.lower = 1;
      } else if (this == ENTROPY && from < 0.368 && to > 0.3678) {
        values.lower = Outward.down(-1 / Math.E);
      } else if (this == EXP && values.upper < Double.MIN_NORMAL) {
        values.upper = Double.MIN_NORMAL;
      }
    }
  }

  @Override
  public void invert(double from, double to, double least, double most, Span points) {
    points.clear();
    switch (this) {
      case SIN, COS -> invertWave(from, to, Math.max(-1, least), Math.min(1, most), points);
      case EXP -> {
        if (most > 0) {
          includeRounded(least > 0 ? Math.log(least) : -INFINITY, Math.log(most), from, to, points);
        }
      }
      case LOG ->
          includeRounded(Math.exp(least), Math.exp(most) + Double.MIN_NORMAL, from, to, points);
      case ATAN ->
          includeRounded(
              least > -1.57 ? Math.tan(Math.min(1.57, least)) : -INFINITY,
              most < 1.57 ? Math.tan(Math.max(-1.57, most)) : INFINITY,
              from,
              to,
              points);
      case SINH, COSH -> {
        // Neither is smaller in size than half the exponential, less one.
        double reach = Math.log(2 * (Math.max(-least, most) + 1));
        includeRounded(
            this == SINH && least >= 0 ? 0 : -reach,
            this == SINH && most <= 0 ? 0 : reach,
            from,
            to,
            points);
      }
      case ENTROPY -> includeRounded(0, Math.max(Math.E, most), from, to, points);
      case TAN, ASIN, ACOS, TANH -> points.includeCommon(floor(), ceiling(), from, to);
    }
  }

  @Override
  public void slopes(double from, double to, Span slopes) {
    slopes.clear();
    if (this == SIN) {
      COS.waveRange(from, to, slopes);
    } else if (this == COS) {
      SIN.waveRange(-to, -from, slopes);
    } else {
      includeSlope(from, slopes);
      includeSlope(to, slopes);
      if (nextJoint(from) < to) {
        includeSlope(nextJoint(from), slopes);
      }
    }
  }

  @Override
  public boolean isRegular(double from, double to) {
    return (from > floor() || floor() == -INFINITY)
        && (to < ceiling() || ceiling() == INFINITY)
        && isUnbroken(from, to);
  }

  @Override
  public boolean isUnbroken(double from, double to) {
    return from >= floor()
        && to <= ceiling()
        && (this != TAN || !(mayHold(from, to, 0.25) || mayHold(from, to, 0.75)));
  }

  @Override
  public double nextJoint(double x) {
    return switch (this) {
      case EXP, LOG, ENTROPY, COSH -> INFINITY;
      case ASIN, ACOS, ATAN, SINH, TANH -> x < 0 ? 0 : INFINITY;
      case SIN, COS, TAN -> {
        double phase = this == COS ? 0.5 : 0;
        double joint = (Math.floor(x / Math.PI - phase) + 1 + phase) * Math.PI;
        yield joint > x ? joint : joint + Math.PI;
      }
    };
  }

  @Override
  public int bend(double x) {
    return switch (this) {
      case EXP, ENTROPY, COSH -> 1;
      case LOG -> -1;
      case SIN, COS -> value(x) > 0 ? -1 : 1;
      case TAN -> value(x) > 0 ? 1 : -1;
      case ASIN, SINH -> x > 0 ? 1 : -1;
      case ACOS, ATAN, TANH -> x > 0 ? -1 : 1;
    };
  }

  private double floor() {
    return this == LOG || this == ENTROPY ? 0 : this == ASIN || this == ACOS ? -1 : -INFINITY;
  }

  private double ceiling() {
    return this == ASIN || this == ACOS ? 1 : INFINITY;
  }

  private void waveRange(double from, double to, Span values) {
    boolean hasCrest = mayHold(from, to, crest());
    boolean hasTrough = mayHold(from, to, crest() + 0.5);
    if (!hasCrest || !hasTrough) {
      includeEnds(from, to, values);
    }
    values.set(
        hasTrough || values.lower < -1 ? -1 : values.lower,
        hasCrest || values.upper > 1 ? 1 : values.upper);
  }

  /**
   * The values in range lie between two distances from a crest. Each end moves in to the first
   * such.
   */
  private void invertWave(double from, double to, double least, double most, Span points) {
    if (least <= most) {
      double near = Math.acos(most) / TURN;
      double far = Math.acos(least) / TURN;
      points.includeCommon(
          firstAngle(from, crest(), near, far), -firstAngle(-to, -crest(), near, far), from, to);
    }
  }

  private static double firstAngle(double from, double crest, double near, double far) {
    double turns = from / TURN - crest;
    double margin = ERROR * (2 + Math.abs(turns));
    double whole = Math.floor(turns - margin);
    double part = turns - margin - whole;
    double first = part <= far + margin ? near : part <= 1 - near + margin ? 1 - far : 1 + near;
    return margin < 1e-3 ? (whole + first + crest - 2 * margin) * TURN : from;
  }

  private double crest() {
    return this == SIN ? 0.25 : 0;
  }

  /** Whether an angle in the interval may be a whole number of turns plus a fraction. */
  private static boolean mayHold(double from, double to, double fraction) {
    double margin = ERROR * (1 + Math.abs(from) + Math.abs(to));
    return !(Math.ceil(from * (1 / TURN) - fraction - margin)
        > to * (1 / TURN) - fraction + margin);
  }

  private void includeEnds(double from, double to, Span values) {
    includeValue(from, values);
    if (to > from) {
      includeValue(to, values);
    }
  }

  private void includeValue(double x, Span values) {
    double y = value(x);
    double error = x == 0 && y == 1 ? 0 : ERROR;
    values.include(Outward.down(y, error), Outward.up(y, error));
  }

  private void includeSlope(double x, Span slopes) {
    double slope = slope(x);
    double cancelled = this == ENTROPY ? ERROR : 0;
    slopes.include(Outward.down(slope, ERROR) - cancelled, Outward.up(slope, ERROR) + cancelled);
  }

  private static void includeRounded(
      double least, double most, double from, double to, Span points) {
    points.includeCommon(Outward.down(least, ERROR), Outward.up(most, ERROR), from, to);
  }
}
