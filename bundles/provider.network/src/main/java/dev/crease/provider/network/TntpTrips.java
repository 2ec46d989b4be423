package dev.crease.provider.network;

import dev.crease.api.InputException;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.flow.FlowProblem;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The trip table of a TNTP network. The trips of each origin are one commodity. */
final class TntpTrips {
  private static final Pattern ITEM =
      Pattern.compile(
          "(?i)[\\s\\p{Z};]*+(?:origin[\\s\\p{Z}:]*+(?<origin>[^\\s\\p{Z};:]*+)|(?<to>[^\\s\\p{Z};:]++)[\\s\\p{Z}]*+:[\\s\\p{Z}]*+(?<trips>[^\\s\\p{Z};:]*+))[\\s\\p{Z};]*+");

  /** Published totals are rounded, and some leave out or add a few trips. */
  private static final double TOTAL_TOLERANCE = 1e-3;

  private final TntpFile file;
  private final FlowProblem.Builder problem;
  private final Predicate<String> isNode;
  private double total;

  TntpTrips(TntpFile file, FlowProblem.Builder problem, Predicate<String> isNode) {
    this.file = file;
    this.problem = problem;
    this.isNode = isNode;
  }

  void read(Consumer<String> notes) {
    if (!file.holdsTrips()) {
      throw InputException.in(
          file.input(), "this is no trip table: it does not begin with an Origin");
    }
    String origin = "";
    for (TntpFile.Line line : file.body()) {
      Matcher item = ITEM.matcher(line.text());
      for (int at = 0; at < line.text().length(); at = item.end()) {
        if (!item.region(at, line.text().length()).lookingAt()) {
          throw line.fault(
              "a destination, a colon and a number of trips are expected, not "
                  + Texts.quote(Texts.trim(line.text().substring(at))));
        }
        if (item.group("origin") != null) {
          origin = line.node(item.group("origin"));
        } else {
          add(
              line,
              origin,
              line.node(item.group("to")),
              line.size("a number of trips", item.group("trips")));
        }
      }
    }
    double declared = file.declared("TOTAL OD FLOW").orElse(total);
    if (Math.abs(total - declared) > TOTAL_TOLERANCE * declared) {
      notes.accept(
          file.input()
              + " has "
              + Numbers.grouped(total, 9)
              + " trips, but <TOTAL OD FLOW> is "
              + Numbers.grouped(declared, 9)
              + "; is it whole?");
    }
  }

  private void add(TntpFile.Line line, String origin, String destination, double trips) {
    total += trips;
    if (trips == 0 || origin.equals(destination)) {
      return;
    }
    for (String zone : List.of(origin, destination)) {
      if (!isNode.test(zone)) {
        throw line.fault(
            "zone " + zone + " has trips, but is an unknown node, which no link meets");
      }
      problem.node(zone);
    }
    try {
      problem.demand(origin, origin, destination, trips);
    } catch (IllegalArgumentException e) {
      throw line.fault(String.valueOf(e.getMessage()));
    }
  }
}
