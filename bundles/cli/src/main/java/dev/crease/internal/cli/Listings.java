package dev.crease.internal.cli;

import dev.crease.api.Data;
import dev.crease.api.Fit;
import dev.crease.api.Problem;
import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.broker.Live;
import dev.crease.internal.broker.Role;
import dev.crease.internal.broker.Route;
import dev.crease.internal.formats.Texts;
import java.util.List;
import java.util.StringJoiner;

/** Solvers and routes, for people and as JSON. */
final class Listings {
  private Listings() {}

  static String solvers(Catalogue catalogue) {
    StringJoiner text = new StringJoiner("\n").setEmptyValue("No solver is live.\n");
    for (Live solver : catalogue.solvers()) {
      String state =
          catalogue.serving(Role.SOLVER).contains(solver) ? "" : "; a newer version serves";
      text.add(
          solver.origin()
              + " ("
              + solver.source().bundle()
              + state
              + ")\n"
              + Help.wrap(solver.about()).indent(2)
              + Help.options(solver.options()));
    }
    return text.toString();
  }

  static Data solversAsJson(Catalogue catalogue) {
    return Data.list(
        catalogue.solvers(),
        solver ->
            identity(solver)
                .with("bundle", solver.source().bundle())
                .with("serving", Data.of(catalogue.serving(Role.SOLVER).contains(solver)))
                .with("guarantee", solver.about())
                .with(
                    "options",
                    Data.list(
                        solver.options(),
                        option ->
                            Data.object()
                                .with("name", option.name())
                                .with("argument", option.argument())
                                .with("help", option.help()))));
  }

  static String routes(Problem problem, List<Route> routes) {
    StringBuilder text = new StringBuilder(problem.describe()).append("\n\n");
    if (routes.isEmpty() || !routes.get(0).isOpen()) {
      text.append("No live solver takes it.\n");
    }

    for (Route route : routes) {
      if (!route.isOpen()) {
        text.append(route).append('\n');
        continue;
      }
      text.append(route.path())
          .append(route.equals(routes.get(0)) ? " takes it, and would be used\n" : " takes it\n");
      if (route.steps().size() > 1) {
        text.append("  as ").append(route.problem().describe()).append('\n');
      }
      if (route.equals(routes.get(0))) {
        route
            .problem()
            .details()
            .forEach(line -> text.append("    ").append(Texts.printable(line)).append('\n'));
      }
      text.append(Help.wrap(route.last().about()).indent(2));
    }
    return text.toString();
  }

  static Data routesAsJson(Problem problem, List<Route> routes) {
    return Data.object()
        .with("problem", problem.describe())
        .with(
            "details",
            Data.list(
                routes.stream()
                    .limit(1)
                    .filter(Route::isOpen)
                    .flatMap(route -> route.problem().details().stream())
                    .toList(),
                Data::of))
        .with(
            "routes",
            Data.list(
                routes,
                route -> {
                  Data.Members entry =
                      Data.object()
                          .with("steps", Data.list(route.steps(), Listings::identity))
                          .with("takes", Data.of(route.isOpen()));
                  return route.fit() instanceof Fit.Declines declines
                      ? entry.with("reason", declines.reason())
                      : entry;
                }));
  }

  private static Data.Members identity(Live live) {
    return Data.object().with("id", live.id()).with("version", live.origin().version());
  }
}
