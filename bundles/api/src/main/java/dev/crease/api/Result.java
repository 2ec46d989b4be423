package dev.crease.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The answer to a problem. Solvers build one; the broker adds its origin, time and check. */
public final class Result {
  private static final Set<String> COMMON_MEMBERS =
      Set.of(
          "format",
          "status",
          "message",
          "objective",
          "bound",
          "values",
          "solver",
          "seconds",
          "check",
          "statistics",
          "warnings");

  private final Builder state;

  /** The solver that gave a result, with the version of its bundle. */
  public record Origin(String id, String version) {
    @Override
    public String toString() {
      return id + " " + version;
    }
  }

  private Result(Builder builder) {
    state = new Builder(builder);
  }

  public static Builder builder(Status status) {
    return new Builder(status);
  }

  /** Whether {@code name} is a member that every result file may have, and so no family's. */
  public static boolean isCommonMember(String name) {
    return COMMON_MEMBERS.contains(name);
  }

  public Builder toBuilder() {
    return new Builder(state);
  }

  public Status status() {
    return state.status;
  }

  /** The objective at {@link #values}, in the user's sense; empty unless finite. */
  public OptionalDouble objective() {
    return finite(state.objective);
  }

  /** A value that no feasible point beats; empty unless finite. */
  public OptionalDouble bound() {
    return finite(state.bound);
  }

  /** The point, by variable name, in order. */
  public Map<String, Double> values() {
    return Collections.unmodifiableMap(state.values);
  }

  /** Why the method ended as it did, where the status does not say enough. */
  public Optional<String> message() {
    return Optional.ofNullable(state.message);
  }

  /** What a reader should know before relying on the answer. */
  public List<String> warnings() {
    return Collections.unmodifiableList(state.warnings);
  }

  /** Counts of the work done, such as pivots or nodes. */
  public Map<String, Double> statistics() {
    return Collections.unmodifiableMap(state.statistics);
  }

  /** The family's own members, such as {@code duals} or {@code optimalSet}. */
  public Map<String, Data> members() {
    return Collections.unmodifiableMap(state.members);
  }

  public Optional<Data> member(String name) {
    return Optional.ofNullable(state.members.get(name));
  }

  public Optional<Origin> solver() {
    return Optional.ofNullable(state.solver);
  }

  /** The time between the parsed problem and the answer, without the check. */
  public double seconds() {
    return state.seconds;
  }

  public Optional<Check> check() {
    return Optional.ofNullable(state.check);
  }

  @Override
  public String toString() {
    return status().label()
        + (objective().isPresent() ? " " + state.objective : "")
        + message().map(message -> ": " + message).orElse("");
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Collects the parts of a result; see the accessors of {@link Result} for their meaning. */
  public static final class Builder {
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, Double> statistics = new LinkedHashMap<>();
    private final Map<String, Data> members = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private Status status;
    private double objective = Double.NaN;
    private double bound = Double.NaN;
    private double seconds;
    private @Nullable String message;
    private @Nullable Origin solver;
    private @Nullable Check check;

    private Builder(Status status) {
      this.status = requireNonNull(status);
    }

    private Builder(Builder other) {
      this(other.status);
      values.putAll(other.values);
      statistics.putAll(other.statistics);
      members.putAll(other.members);
      warnings.addAll(other.warnings);
      objective = other.objective;
      bound = other.bound;
      seconds = other.seconds;
      message = other.message;
      solver = other.solver;
      check = other.check;
    }

    public Builder status(Status status) {
      this.status = requireNonNull(status);
      return this;
    }

    /** Sets the objective; a value that is not finite removes it. */
    public Builder objective(double objective) {
      this.objective = objective;
      return this;
    }

    /** Sets the bound; a value that is not finite removes it. */
    public Builder bound(double bound) {
      this.bound = bound;
      return this;
    }

    public Builder value(String name, double value) {
      values.put(requireNonNull(name), value);
      return this;
    }

    /** Replaces the whole point. */
    public Builder values(Map<String, Double> point) {
      values.clear();
      point.forEach(this::value);
      return this;
    }

    public Builder message(String message) {
      this.message = message;
      return this;
    }

    public Builder warning(String warning) {
      warnings.add(requireNonNull(warning));
      return this;
    }

    public Builder statistic(String name, double count) {
      statistics.put(requireNonNull(name), count);
      return this;
    }

    /** Adds a member, whose name must not be a {@linkplain #isCommonMember common one}. */
    public Builder member(String name, Data value) {
      if (isCommonMember(name)) {
        throw new IllegalArgumentException("\"" + name + "\" is a member of every result");
      }
      members.put(name, requireNonNull(value));
      return this;
    }

    public Builder solver(Origin solver) {
      this.solver = solver;
      return this;
    }

    public Builder seconds(double seconds) {
      this.seconds = seconds;
      return this;
    }

    public Builder check(Check check) {
      this.check = check;
      return this;
    }

    public Result build() {
      return new Result(this);
    }
  }
}
