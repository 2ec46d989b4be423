package dev.crease.provider.network;

import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.ProblemProvider;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.TravelTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/** Reads {@code NET.tntp TRIPS.tntp [NODE.tntp]}. It needs no framework. */
@Component(service = ProblemProvider.class)
public final class TntpProvider implements ProblemProvider {
  private static final Option<TravelTime.Goal> OBJECTIVE =
      Option.choice(
              "objective",
              "on roads, the users' equilibrium or the least total time (equilibrium)",
              TravelTime.Goal.class)
          .withDefault(TravelTime.Goal.EQUILIBRIUM);
  private static final Option<Double> TOLL_FACTOR =
      Option.number("toll-factor", "F", "the time that a unit of toll is worth (0)", 0)
          .withDefault(0.0);
  private static final Option<Double> DISTANCE_FACTOR =
      Option.number("distance-factor", "F", "the time that a unit of length is worth (0)", 0)
          .withDefault(0.0);

  public TntpProvider() {}

  @Override
  public String id() {
    return "tntp";
  }

  @Override
  public Class<FlowProblem> problemType() {
    return FlowProblem.class;
  }

  @Override
  public String reads() {
    return "NET.tntp TRIPS.tntp [NODE.tntp]: a road network, its trips, and coordinates";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OBJECTIVE, TOLL_FACTOR, DISTANCE_FACTOR, NodeFile.NODES, Texts.ENCODING);
  }

  @Override
  public Fit fit(List<Input> inputs, Options options) {
    return inputs.stream().limit(2).anyMatch(input -> input.ending().equals("tntp"))
        ? Fit.takes(1)
        : Fit.declines("no file ends in .tntp");
  }

  @Override
  public FlowProblem read(List<Input> inputs, Options options, Consumer<String> notes) {
    if (inputs.size() < 2 || inputs.size() > 3) {
      throw InputException.in(
          inputs.get(0),
          "a road network is a file of links, one of trips, and perhaps one of coordinates");
    }
    TntpFile first = new TntpFile(inputs.get(0), options, notes);
    TntpFile second = new TntpFile(inputs.get(1), options, notes);
    TntpFile network = first.holdsTrips() ? second : first;
    noteFactor(network, "TOLL FACTOR", TOLL_FACTOR, options, notes);
    noteFactor(network, "DISTANCE FACTOR", DISTANCE_FACTOR, options, notes);

    FlowProblem.Builder problem = FlowProblem.builder();
    Set<String> nodes = new LinkedHashSet<>();
    for (Arc link :
        new TntpLinks(
                network,
                options.get(OBJECTIVE),
                options.get(TOLL_FACTOR),
                options.get(DISTANCE_FACTOR))
            .read(notes)) {
      problem.arc(link);
      nodes.addAll(List.of(link.from(), link.to()));
    }
    double firstThrough = network.declared("FIRST THRU NODE").orElse(0);
    nodes.stream()
        .filter(node -> Double.parseDouble(node) < firstThrough)
        .forEach(problem::terminal);
    double zones = network.declared("NUMBER OF ZONES").orElse(0);
    new TntpTrips(
            first.holdsTrips() ? first : second,
            problem,
            zone ->
                nodes.contains(zone) || (!zone.equals("0") && Double.parseDouble(zone) <= zones))
        .read(notes);
    NodeFile.addTo(problem, nodes, inputs, options, notes);
    return problem.build();
  }

  private static void noteFactor(
      TntpFile network,
      String tag,
      Option<Double> option,
      Options options,
      Consumer<String> notes) {
    double factor = network.declared(tag).orElse(0);
    if (factor != 0 && !options.has(option)) {
      notes.accept(
          network.input()
              + " has <"
              + tag
              + ">, which counts only if you give "
              + option
              + " "
              + Numbers.exact(factor));
    }
  }
}
