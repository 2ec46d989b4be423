package dev.crease.provider.network;

import dev.crease.api.InputException;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.results.Counts;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.TravelTime;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The links of a TNTP network. */
final class TntpLinks {
  private static final List<String> USUAL =
      List.of(
          "init node",
          "term node",
          "capacity",
          "length",
          "free flow time",
          "b",
          "power",
          "speed",
          "toll",
          "link type");
  private static final int NEEDED = 7;
  private static final Pattern ENDLESS = Pattern.compile("(?i)\\+?inf(inity)?");
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?i)\\([^)]*\\)|(?<=init|term|tail|head|from|to) node|(?<=free) flow time|(?<=speed) limit|(?<=link) type");

  private final TntpFile file;
  private final TravelTime.Goal goal;
  private final double tollFactor;
  private final double distanceFactor;
  private final int columns;

  /** Negative if the network has no tolls. */
  private final int tollColumn;

  TntpLinks(TntpFile file, TravelTime.Goal goal, double tollFactor, double distanceFactor) {
    this.file = file;
    this.goal = goal;
    this.tollFactor = tollFactor;
    this.distanceFactor = distanceFactor;
    // Past the seventh, columns differ between networks, and only a comment names them.
    List<String> names =
        file.preface().stream()
            .map(
                line ->
                    new TntpFile.Line(
                            line.input(),
                            line.number(),
                            PHRASE.matcher(line.text().toLowerCase(Locale.ROOT)).replaceAll(""))
                        .words())
            .filter(words -> words.indexOf("power") == USUAL.indexOf("power"))
            .findFirst()
            .orElse(USUAL);
    columns = names.size();
    tollColumn = names.indexOf("toll");
  }

  List<Arc> read(Consumer<String> notes) {
    List<Arc> links = file.body().stream().map(this::link).toList();
    double declared = file.declared("NUMBER OF LINKS").orElse(links.size());
    if (links.isEmpty() || links.size() < declared) {
      throw InputException.in(
          file.input(),
          "it has "
              + Counts.of(links.size(), "link")
              + (links.isEmpty()
                  ? ""
                  : ", but <NUMBER OF LINKS> is "
                      + Numbers.exact(declared)
                      + "; is it cut short?"));
    }
    if (links.size() > declared) {
      notes.accept(file.input() + " has more links than it declares; all are read");
    }
    long closed = links.stream().filter(link -> link.cost().capacity() == 0).count();
    if (closed > 0) {
      notes.accept(
          file.input()
              + " has "
              + Counts.of(closed, "link")
              + " with an infinite time or no capacity, which no trip takes");
    }
    int widest = file.body().stream().mapToInt(line -> cells(line).size()).max().orElse(0);
    file.body().stream()
        .filter(line -> cells(line).size() < widest)
        .findFirst()
        .ifPresent(
            line ->
                notes.accept(
                    line.fault("this row is short; its last columns are taken as zero")
                        .getMessage()));
    return links;
  }

  private Arc link(TntpFile.Line line) {
    List<String> cells = cells(line);
    if (cells.size() < NEEDED) {
      throw line.fault(
          "a link needs "
              + String.join(", ", USUAL.subList(0, NEEDED))
              + ", but this row has "
              + Counts.of(cells.size(), "value"));
    }
    return Arc.oneWay(line.node(cells.get(0)), line.node(cells.get(1)), time(line, cells));
  }

  private TravelTime time(TntpFile.Line line, List<String> cells) {
    IntToDoubleFunction size =
        column ->
            ENDLESS.matcher(cells.get(column)).matches() && (column == 2 || column == 4)
                ? Double.POSITIVE_INFINITY
                : line.size(USUAL.get(column), cells.get(column));
    double capacity = size.applyAsDouble(2);
    double b = size.applyAsDouble(5);
    double power = size.applyAsDouble(6);
    boolean congests = b > 0 && power > 0;
    double time = congests && capacity == 0 ? Double.POSITIVE_INFINITY : size.applyAsDouble(4);
    if (Double.isInfinite(time)) {
      return new TravelTime(time, 0, 1, 0, goal);
    }
    boolean hasToll =
        tollFactor > 0
            && 0 <= tollColumn
            && tollColumn < cells.size()
            && !cells.get(tollColumn).isEmpty();
    double charges =
        (hasToll ? tollFactor * line.number("toll", cells.get(tollColumn)) : 0)
            + (distanceFactor > 0 ? distanceFactor * size.applyAsDouble(3) : 0);
    if (time + charges < 0 || !Double.isFinite(time * (1 + b) + charges)) {
      throw line.fault("the cost of this link is negative or too large");
    }
    return congests && Double.isFinite(capacity)
        ? new TravelTime(time + charges, time * b, capacity, power, goal)
        : new TravelTime(time * (power == 0 ? 1 + b : 1) + charges, 0, 1, 0, goal);
  }

  /** A row that is short only because a cell between two tabs is empty keeps its columns. */
  private List<String> cells(TntpFile.Line line) {
    List<String> words = line.words();
    if (words.size() >= columns) {
      return words;
    }
    List<String> tabbed =
        Stream.of(Texts.trim(line.text().replace(';', ' ')).split("\t", -1))
            .map(Texts::trim)
            .toList();
    return tabbed.size() == columns ? tabbed : words;
  }
}
