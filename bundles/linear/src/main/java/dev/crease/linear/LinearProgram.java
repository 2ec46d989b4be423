package dev.crease.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Minimise {@code cost . x}, with bounds on each variable and on each row's value. */
public final class LinearProgram {
  /** Hears the entries of a row. */
  @FunctionalInterface
  public interface EntryConsumer {
    void accept(int variable, double coefficient);
  }

  private record Bounds(double lower, double upper) {
    Bounds {
      if (!(lower <= upper)
          || lower == Double.POSITIVE_INFINITY
          || upper == Double.NEGATIVE_INFINITY) {
        throw new IllegalArgumentException("no number lies between " + lower + " and " + upper);
      }
    }
  }

  private record Column(Bounds bounds, double cost) {}

  private record Entry(int variable, double coefficient) {}

  private final List<Column> columns;
  private final List<Bounds> rows;
  private final List<List<Entry>> entries;

  private LinearProgram(Builder builder) {
    columns = List.copyOf(builder.columns);
    rows = List.copyOf(builder.rows);
    entries = builder.entries.stream().<List<Entry>>map(List::copyOf).toList();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The number of variables. */
  public int variables() {
    return columns.size();
  }

  /** The number of rows. */
  public int rows() {
    return rows.size();
  }

  public double cost(int variable) {
    return columns.get(variable).cost;
  }

  public double lower(int variable) {
    return columns.get(variable).bounds.lower;
  }

  public double upper(int variable) {
    return columns.get(variable).bounds.upper;
  }

  public double rowLower(int row) {
    return rows.get(row).lower;
  }

  public double rowUpper(int row) {
    return rows.get(row).upper;
  }

  /** Visits a row's entries. Those of one variable add up. */
  public void forEachEntry(int row, EntryConsumer consumer) {
    entries.get(row).forEach(entry -> consumer.accept(entry.variable, entry.coefficient));
  }

  /**
   * Collects variables, rows and entries in any order. Bounds may be infinite. Its methods throw
   * {@link IllegalArgumentException} for crossed bounds, and for other numbers that are not finite.
   */
  public static final class Builder {
    private final List<Column> columns = new ArrayList<>();
    private final List<Bounds> rows = new ArrayList<>();
    private final List<List<Entry>> entries = new ArrayList<>();

    private Builder() {}

    /** Adds a variable, and returns its index. */
    public int addVariable(double lower, double upper, double cost) {
      columns.add(new Column(new Bounds(lower, upper), finite(cost)));
      return columns.size() - 1;
    }

    /** Adds a row with no entries yet, and returns its index. */
    public int addRow(double lower, double upper) {
      rows.add(new Bounds(lower, upper));
      entries.add(new ArrayList<>());
      return rows.size() - 1;
    }

    public Builder addEntry(int row, int variable, double coefficient) {
      entries
          .get(row)
          .add(new Entry(Objects.checkIndex(variable, columns.size()), finite(coefficient)));
      return this;
    }

    public LinearProgram build() {
      return new LinearProgram(this);
    }

    private static double finite(double value) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("a coefficient is " + value);
      }
      return value;
    }
  }
}
