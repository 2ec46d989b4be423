package dev.crease.internal.broker;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import dev.crease.api.Broker;
import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Extension;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.ProblemProvider;
import dev.crease.api.Reformulation;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Follows the whiteboard, and knows which sessions may still be using an extension that left. */
@Component(
    service = {Registry.class, Broker.class},
    immediate = true)
public final class Registry implements Broker {
  private record Key(Role role, ServiceReference<?> reference) {}

  private final Map<Key, Live> extensions = new HashMap<>();
  private final Map<Key, String> misdeclared = new HashMap<>();
  private final Set<String> disabled = new HashSet<>();

  /** The numbers of the open sessions. */
  private final SortedSet<Long> open = new TreeSet<>();

  private long sessionsOpened;
  private int changesUnderWay;
  private @Nullable Catalogue published;

  public Registry() {}

  /** Opens a session on the extensions that are live now. It must be closed. */
  public synchronized Session open() {
    long number = sessionsOpened++;
    open.add(number);
    return new Session(catalogue(), () -> close(number));
  }

  /** What is live now. The same object is returned until something changes. */
  public synchronized Catalogue catalogue() {
    if (published == null) {
      published = new Catalogue(extensions.values(), disabled);
    }
    return published;
  }

  /** Runs a change of bundles so that new sessions see all of it or none. */
  public void atomically(Runnable change) {
    synchronized (this) {
      published = catalogue();
      changesUnderWay++;
    }
    try {
      change.run();
    } finally {
      synchronized (this) {
        changesUnderWay--;
        changed();
      }
    }
  }

  /** A test of whether every session that is open now has closed. */
  public synchronized BooleanSupplier drain() {
    long mark = sessionsOpened;
    return () -> {
      synchronized (this) {
        return open.headSet(mark).isEmpty();
      }
    };
  }

  /** Withholds {@code id} or {@code id@version} from new work, or gives it back. */
  public synchronized void setEnabled(String name, boolean enabled) {
    if (enabled) {
      disabled.removeIf(other -> other.equals(name) || other.startsWith(name + "@"));
    } else {
      disabled.add(name);
    }
    changed();
  }

  /** Why extensions of a bundle were turned away. */
  public synchronized List<String> faultsOf(Bundle bundle) {
    return misdeclared.entrySet().stream()
        .filter(entry -> bundle.equals(entry.getKey().reference.getBundle()))
        .map(Map.Entry::getValue)
        .toList();
  }

  @Override
  public Problem read(List<Input> inputs, Options options, Consumer<String> notes) {
    try (Session session = open()) {
      return session.read(inputs, options, notes);
    }
  }

  @Override
  public Result solve(Problem problem, SolveContext context) {
    try (Session session = open()) {
      return session.solve(problem, context);
    }
  }

  @Override
  public Check check(Problem problem, Result result, SolveContext context) {
    try (Session session = open()) {
      return session.check(problem, result, context);
    }
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addProvider(ProblemProvider provider, ServiceReference<?> reference) {
    add(new Key(Role.PROVIDER, reference), provider);
  }

  void removeProvider(ServiceReference<?> reference) {
    remove(new Key(Role.PROVIDER, reference));
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addReformulation(Reformulation<?, ?> reformulation, ServiceReference<?> reference) {
    add(new Key(Role.REFORMULATION, reference), reformulation);
  }

  void removeReformulation(ServiceReference<?> reference) {
    remove(new Key(Role.REFORMULATION, reference));
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addSolver(Solver<?> solver, ServiceReference<?> reference) {
    add(new Key(Role.SOLVER, reference), solver);
  }

  void removeSolver(ServiceReference<?> reference) {
    remove(new Key(Role.SOLVER, reference));
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addChecker(Checker<?> checker, ServiceReference<?> reference) {
    add(new Key(Role.CHECKER, reference), checker);
  }

  void removeChecker(ServiceReference<?> reference) {
    remove(new Key(Role.CHECKER, reference));
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addRenderer(Renderer<?> renderer, ServiceReference<?> reference) {
    add(new Key(Role.RENDERER, reference), renderer);
  }

  void removeRenderer(ServiceReference<?> reference) {
    remove(new Key(Role.RENDERER, reference));
  }

  private void add(Key key, Extension service) {
    Bundle bundle = key.reference.getBundle();
    try {
      Live live =
          Live.of(
              key.role,
              service,
              new Live.Source(
                  bundle.getSymbolicName(), bundle.getVersion().toString(), bundle.getBundleId()));
      synchronized (this) {
        extensions.put(key, live);
        changed();
      }
    } catch (RuntimeException | Error e) {
      synchronized (this) {
        misdeclared.put(
            key, ExtensionFailure.describe(key.role + " " + service.getClass().getName(), e));
      }
    }
  }

  private synchronized void remove(Key key) {
    extensions.remove(key);
    misdeclared.remove(key);
    changed();
  }

  private synchronized void close(long session) {
    open.remove(session);
  }

  private void changed() {
    if (changesUnderWay == 0) {
      published = null;
    }
  }
}
