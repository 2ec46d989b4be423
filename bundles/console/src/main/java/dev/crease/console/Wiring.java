package dev.crease.console;

import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.broker.Live;
import dev.crease.internal.broker.Role;
import dev.crease.internal.broker.Route;
import dev.crease.internal.cli.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows what is live, and how problem types lead from providers to solvers. */
final class Wiring {
  private Wiring() {}

  static String of(Catalogue catalogue) {
    TextTable table =
        new TextTable().add("ROLE", "ID", "VERSION", "STATE", "PROBLEM TYPE", "BUNDLE");
    for (Live live : catalogue.all()) {
      String state =
          catalogue.serving(live.role()).contains(live)
              ? "serving"
              : catalogue.isDisabled(live) ? "disabled" : "standby";
      String type =
          live.from().getSimpleName()
              + (live.role() == Role.REFORMULATION ? " -> " + live.to().getSimpleName() : "");
      table.add(
          live.role(), live.id(), live.source().version(), state, type, live.source().bundle());
    }
    List<String> routes = new ArrayList<>();
    for (Live provider : catalogue.serving(Role.PROVIDER)) {
      List<String> own = routesFrom(List.of(provider), catalogue);
      routes.addAll(
          own.isEmpty()
              ? List.of(provider.id() + " -> [" + provider.to().getSimpleName() + "] -> no solver")
              : own);
    }
    return table
        + "\nRoutes:\n"
        + (routes.isEmpty() ? "no provider is live" : String.join("\n", routes)).indent(2);
  }

  private static List<String> routesFrom(List<Live> chain, Catalogue catalogue) {
    Class<?> type = chain.get(chain.size() - 1).to();
    String path =
        chain.stream()
            .map(step -> step.id() + " -> [" + step.to().getSimpleName() + "] -> ")
            .collect(Collectors.joining());
    List<String> routes = new ArrayList<>();
    for (Live solver : catalogue.serving(Role.SOLVER)) {
      if (solver.from().isAssignableFrom(type)) {
        routes.add(path + solver.origin());
      }
    }
    for (Live step : catalogue.serving(Role.REFORMULATION)) {
      if (step.from().isAssignableFrom(type)
          && !chain.contains(step)
          && chain.size() <= Route.MOST_REFORMULATIONS) {
        routes.addAll(
            routesFrom(Stream.concat(chain.stream(), Stream.of(step)).toList(), catalogue));
      }
    }
    return routes;
  }
}
