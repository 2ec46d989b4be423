package dev.crease.internal.broker;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The extensions that are live at one moment. */
public final class Catalogue {
  private final List<Live> all;
  private final Set<String> disabled;
  private final Map<Role, List<Live>> serving = new EnumMap<>(Role.class);

  public Catalogue(Collection<Live> extensions, Set<String> disabled) {
    this.disabled = Set.copyOf(disabled);
    all =
        extensions.stream()
            .sorted(
                Comparator.comparing(Live::role)
                    .thenComparing(Live::id)
                    .thenComparing(Live.NEWEST_FIRST)
                    .thenComparing(live -> live.from().getSimpleName()))
            .toList();
    for (Role role : Role.values()) {
      serving.put(role, newestOfEachId(enabled(role)));
    }
  }

  /** Every version of everything, disabled or not, by role and id, newest first. */
  public List<Live> all() {
    return all;
  }

  /** Every version that is not disabled. */
  public List<Live> enabled(Role role) {
    return all.stream().filter(live -> live.role() == role && !isDisabled(live)).toList();
  }

  /** For each id, the version that serves new work: one service for each type that it takes. */
  public List<Live> serving(Role role) {
    return serving.getOrDefault(role, List.of());
  }

  /** Every version of every solver that is not disabled, once however many types it takes. */
  public List<Live> solvers() {
    Set<List<Object>> seen = new HashSet<>();
    return enabled(Role.SOLVER).stream()
        .filter(live -> seen.add(List.of(live.id(), live.source())))
        .toList();
  }

  /** Whether its id, or its {@code id@version}, was disabled. */
  public boolean isDisabled(Live live) {
    return disabled.stream().anyMatch(name -> isNamed(live, name));
  }

  /** The services of the solver named {@code id} or {@code id@version}; none if it is not live. */
  public List<Live> solver(String name) {
    return newestOfEachId(
        enabled(Role.SOLVER).stream().filter(live -> isNamed(live, name)).toList());
  }

  /** Whether an extension is the one meant by {@code id} or {@code id@version}. */
  public static boolean isNamed(Live live, String name) {
    return name.equals(live.id()) || name.equals(live.id() + "@" + live.source().version());
  }

  /** The solvers that may be used: the one that {@code --solver} names, or else all that serve. */
  List<Live> solversFor(Options options) {
    Optional<String> name = options.find(CommonOptions.SOLVER);
    List<Live> solvers = name.map(this::solver).orElse(serving(Role.SOLVER));
    if (name.isPresent() && solvers.isEmpty()) {
      throw absent(name.get());
    }
    return solvers;
  }

  /** Services from one bundle that share an id, and differ in type, serve together. */
  private static List<Live> newestOfEachId(List<Live> newestFirst) {
    Map<String, Live.Source> sources = new HashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    return newestFirst.stream()
        .filter(
            live -> sources.computeIfAbsent(live.id(), id -> live.source()).equals(live.source()))
        .filter(live -> seen.add(List.of(live.id(), live.from())))
        .toList();
  }

  private NoSolverException absent(String name) {
    if (all.stream().anyMatch(live -> live.role() == Role.SOLVER && isNamed(live, name))) {
      return new NoSolverException("the solver " + name + " is disabled");
    }
    List<String> live =
        enabled(Role.SOLVER).stream().map(solver -> solver.origin().toString()).distinct().toList();
    return new NoSolverException(
        "no solver "
            + name
            + " is live"
            + (live.isEmpty() ? "" : "; the live solvers are " + String.join(", ", live)));
  }
}
