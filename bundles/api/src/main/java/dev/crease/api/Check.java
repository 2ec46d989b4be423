package dev.crease.api;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A verdict on a result: what was verified, what rests on the solver, and what is wrong. */
public final class Check {
  private final double violation;
  private final List<String> verified;
  private final List<String> trusted;
  private final List<String> faults;

  private Check(Builder builder) {
    violation = builder.violation;
    verified = List.copyOf(builder.verified);
    trusted = List.copyOf(builder.trusted);
    faults = List.copyOf(builder.faults);
  }

  public static Builder builder() {
    return new Builder();
  }

  /**
   * Checks what holds in every family: an optimal result has a bound within the gap, no bound lies
   * past its objective, and values are finite. The broker adds this to each check.
   */
  public static Check ofClaims(Problem problem, Result result, Options options) {
    Builder check = builder();
    if (result.status().claimsPoint()
        && !result.values().values().stream().allMatch(Double::isFinite)) {
      check.fault("a value is not a finite number");
    }
    boolean optimal = result.status() == Status.OPTIMAL;
    if (result.objective().isPresent() && result.bound().isPresent()) {
      double objective = result.objective().getAsDouble();
      double bound = result.bound().getAsDouble();
      double open = problem.sense() == Sense.MAXIMISE ? bound - objective : objective - bound;
      double gap = CommonOptions.allowedGap(options, objective);
      if (open < -gap) {
        check.fault("the bound " + bound + " lies past the objective " + objective);
      } else if (optimal && open > gap) {
        check.fault("optimal is claimed, but the bound " + bound + " is not within the gap");
      }
    } else if (optimal) {
      check.fault("optimal is claimed without both an objective and a bound");
    }
    return check.build();
  }

  /** Whether no fault was found. */
  public boolean passed() {
    return faults.isEmpty();
  }

  /** The largest violation of a constraint. */
  public double violation() {
    return violation;
  }

  /** The claims that were verified from the problem alone. */
  public List<String> verified() {
    return verified;
  }

  /** The claims that rest on the solver. */
  public List<String> trusted() {
    return trusted;
  }

  /** The claims found to be false. */
  public List<String> faults() {
    return faults;
  }

  @Override
  public String toString() {
    return passed() ? "passed" : "failed: " + String.join("; ", faults);
  }

  /** Collects findings. Each is a phrase for people; repeats are dropped. */
  public static final class Builder {
    private final Set<String> verified = new LinkedHashSet<>();
    private final Set<String> trusted = new LinkedHashSet<>();
    private final Set<String> faults = new LinkedHashSet<>();
    private double violation;

    private Builder() {}

    /** Records a violation; the largest is kept. Whether it is a fault is the caller's to say. */
    public Builder violation(double amount) {
      violation = Math.max(violation, amount);
      return this;
    }

    public Builder verified(String claim) {
      verified.add(claim);
      return this;
    }

    public Builder trusted(String claim) {
      trusted.add(claim);
      return this;
    }

    public Builder fault(String finding) {
      faults.add(finding);
      return this;
    }

    /** Adds all the findings of another check. */
    public Builder include(Check other) {
      verified.addAll(other.verified);
      trusted.addAll(other.trusted);
      faults.addAll(other.faults);
      return violation(other.violation);
    }

    public Check build() {
      return new Check(this);
    }
  }
}
