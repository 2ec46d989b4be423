package dev.crease.internal.broker;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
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
                    .thenComparing(Live.NEWEST_FIRST))
            .toList();
    for (Role role : Role.values()) {
      Set<String> seen = new HashSet<>();
      serving.put(role, enabled(role).stream().filter(live -> seen.add(live.id())).toList());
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

  /** For each id, the version that serves new work. */
  public List<Live> serving(Role role) {
    return serving.getOrDefault(role, List.of());
  }

  /** Whether its id, or its {@code id@version}, was disabled. */
  public boolean isDisabled(Live live) {
    return disabled.stream().anyMatch(name -> isNamed(live, name));
  }

  /** The solver named {@code id} or {@code id@version}. */
  public Optional<Live> solver(String name) {
    return enabled(Role.SOLVER).stream().filter(live -> isNamed(live, name)).findFirst();
  }

  /** Whether an extension is the one meant by {@code id} or {@code id@version}. */
  public static boolean isNamed(Live live, String name) {
    return name.equals(live.id()) || name.equals(live.id() + "@" + live.source().version());
  }

  /** The solvers that may be used: the one that {@code --solver} names, or else all that serve. */
  List<Live> solversFor(Options options) {
    return options
        .find(CommonOptions.SOLVER)
        .map(name -> List.of(solver(name).orElseThrow(() -> absent(name))))
        .orElse(serving(Role.SOLVER));
  }

  private NoSolverException absent(String name) {
    if (all.stream().anyMatch(live -> live.role() == Role.SOLVER && isNamed(live, name))) {
      return new NoSolverException("the solver " + name + " is disabled");
    }
    List<String> live =
        enabled(Role.SOLVER).stream().map(solver -> solver.origin().toString()).toList();
    return new NoSolverException(
        "no solver "
            + name
            + " is live"
            + (live.isEmpty() ? "" : "; the live solvers are " + String.join(", ", live)));
  }
}
