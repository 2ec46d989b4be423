package dev.crease.internal.broker;

import static java.util.Objects.requireNonNull;

import dev.crease.api.Checker;
import dev.crease.api.Extension;
import dev.crease.api.Option;
import dev.crease.api.Problem;
import dev.crease.api.ProblemProvider;
import dev.crease.api.Reformulation;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.api.Solver;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A registered extension and what it declared, asked for once.
 *
 * @param from the problem type that it takes, or for a provider, gives
 * @param to the type that a reformulation gives; otherwise {@code from}
 * @param about a solver's guarantee, what a provider reads, or a renderer's format
 */
public record Live(
    Extension service,
    Role role,
    String id,
    Source source,
    List<Option<?>> options,
    Class<? extends Problem> from,
    Class<? extends Problem> to,
    String about) {

  /** Highest version first; of equal versions, the one installed last. */
  static final Comparator<Live> NEWEST_FIRST =
      Comparator.comparing((Live live) -> live.source.version, Live::compareVersions)
          .thenComparingLong(live -> live.source.bundleId)
          .reversed();

  /** The bundle that an extension came from. */
  public record Source(String bundle, String version, long bundleId) {}

  /** Asks an extension for its declarations, and throws whatever it throws. */
  public static Live of(Role role, Extension service, Source source) {
    Class<? extends Problem> from =
        switch (role) {
          case PROVIDER -> ((ProblemProvider) service).problemType();
          case REFORMULATION -> ((Reformulation<?, ?>) service).problemType();
          case SOLVER -> ((Solver<?>) service).problemType();
          case CHECKER -> ((Checker<?>) service).problemType();
          case RENDERER -> ((Renderer<?>) service).problemType();
        };
    String about =
        switch (role) {
          case PROVIDER -> ((ProblemProvider) service).reads();
          case SOLVER -> ((Solver<?>) service).guarantee();
          case RENDERER -> ((Renderer<?>) service).format();
          case REFORMULATION, CHECKER -> "";
        };
    return new Live(
        service,
        role,
        requireNonNull(service.id(), "its id is null"),
        source,
        List.copyOf(service.options()),
        requireNonNull(from, "its problem type is null"),
        role == Role.REFORMULATION
            ? requireNonNull(((Reformulation<?, ?>) service).targetType())
            : from,
        requireNonNull(about, "its description is null"));
  }

  /** One for each service interface that an extension has. */
  public static Stream<Live> inEachRole(Extension service, Source source) {
    return Stream.of(Role.values())
        .filter(role -> role.isPlayedBy(service))
        .map(role -> of(role, service, source));
  }

  public Result.Origin origin() {
    return new Result.Origin(id, source.version);
  }

  public boolean takes(Problem problem) {
    return from.isInstance(problem);
  }

  @Override
  public String toString() {
    return role + " " + origin();
  }

  /** Three numbers, and then a qualifier, as OSGi orders them. */
  private static int compareVersions(String one, String other) {
    return Arrays.compare(sortKey(one), sortKey(other));
  }

  private static String[] sortKey(String version) {
    String[] parts = version.split("\\.", 4);
    Arrays.setAll(
        parts, i -> i < 3 ? "0".repeat(Math.max(0, 10 - parts[i].length())) + parts[i] : parts[i]);
    return parts;
  }
}
