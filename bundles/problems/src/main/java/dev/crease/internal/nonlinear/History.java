package dev.crease.internal.nonlinear;

import dev.crease.api.Data;
import dev.crease.api.Result;
import java.util.ArrayList;
import java.util.List;

/** The best value and the bound over time, as a result's member. It is safe for several threads. */
public final class History {
  public static final String MEMBER = "history";

  /** Entries are at least this factor apart in time, so there are a few dozen at most. */
  private static final double SPACING = 1.25;

  /** A value or a bound that was not known is not finite. */
  public record Entry(double seconds, double objective, double bound) {}

  private final List<Entry> entries = new ArrayList<>();
  private final double sign;

  /** Takes what minimised values are multiplied by, to be in the user's sense. */
  public History(double sign) {
    this.sign = sign;
  }

  public synchronized void add(double seconds, double objective, double bound) {
    int last = entries.size() - 1;
    if (last > 0 && entries.get(last).seconds < SPACING * entries.get(last - 1).seconds) {
      entries.remove(last);
    }
    entries.add(new Entry(seconds, sign * objective, sign * bound));
  }

  public synchronized Data toData() {
    return Data.list(
        entries,
        entry ->
            with(
                with(Data.object().with("seconds", entry.seconds), "objective", entry.objective),
                "bound",
                entry.bound));
  }

  public static List<Entry> of(Result result) {
    return result.member(MEMBER).map(Data::asList).orElse(List.of()).stream()
        .map(
            entry ->
                new Entry(
                    entry.get("seconds").asNumber(),
                    number(entry, "objective"),
                    number(entry, "bound")))
        .toList();
  }

  private static Data.Members with(Data.Members entry, String name, double value) {
    return Double.isFinite(value) ? entry.with(name, value + 0.0) : entry;
  }

  private static double number(Data entry, String name) {
    return entry.find(name).map(Data::asNumber).orElse(Double.NaN);
  }
}
