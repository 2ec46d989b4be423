package dev.crease.internal.deploy;

import static java.util.Objects.requireNonNull;

import dev.crease.internal.broker.Registry;
import dev.crease.internal.deploy.DeployFolder.Arrived;
import dev.crease.internal.deploy.DeployFolder.Change;
import dev.crease.internal.deploy.DeployFolder.Damaged;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleWiring;

/** The bundles made from deployed jars, from their installation to their retirement. */
final class Deployments {
  private static final String LOCATION = "deploy:";

  private record Deployed(Arrived jar, Bundle bundle) {}

  private final BundleContext context;
  private final Registry registry;
  private final Predicate<String> isPlatformBundle;
  private final Map<String, Deployed> live = new TreeMap<>();
  private final SortedMap<String, String> refusals = new TreeMap<>();

  /** Whole jars that could not start, but may once something else has arrived. */
  private final Map<String, Arrived> waiting = new TreeMap<>();

  /** Stopped bundles that calls may still be running in. */
  private final Set<Bundle> retired = ConcurrentHashMap.newKeySet();

  /** For retired bundles, the test of whether their last call has ended. */
  private final Map<Bundle, BooleanSupplier> drains = new HashMap<>();

  private final Supersession supersession;
  private Consumer<News> news = item -> {};
  private long installations;

  Deployments(BundleContext context, Registry registry, Predicate<String> isPlatformBundle) {
    this.context = context;
    this.registry = registry;
    this.isPlatformBundle = isPlatformBundle;
    supersession = new Supersession(context);
  }

  static boolean isDeployed(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  static void stop(Bundle bundle) {
    try {
      bundle.stop();
    } catch (BundleException e) {
      // Its activator threw, and the framework has stopped it all the same.
    }
  }

  void listen(Consumer<News> listener) {
    news = listener;
    ResolverHookFactory hooks = triggers -> new WiringRules(retired::contains);
    context.registerService(ResolverHookFactory.class, hooks, null);
  }

  SortedMap<String, String> refusals() {
    return new TreeMap<>(refusals);
  }

  Optional<String> whyIdle(Bundle bundle) {
    return retired.contains(bundle)
        ? Optional.of("it was replaced, and stays until its running solves end")
        : supersession.whyIdle(bundle);
  }

  void apply(List<Change> changes) {
    if (changes.isEmpty() && !supersession.isStale()) {
      return;
    }
    List<News> items = new ArrayList<>();

    registry.atomically(
        () -> {
          changes.forEach(change -> note(change, items));
          settle(items);
        });

    items.forEach(news);
  }

  /** Takes account of a change of features. */
  void reconsider() {
    if (!live.isEmpty() || !waiting.isEmpty()) {
      List<News> items = new ArrayList<>();
      settle(items);
      items.forEach(news);
    }
  }

  /** Runs between changes, as sessions that open during one still see the bundles it retires. */
  void uninstallDrained() {
    for (Bundle bundle : List.copyOf(retired)) {
      if (drains.computeIfAbsent(bundle, any -> registry.drain()).getAsBoolean()) {
        uninstall(bundle);
        retired.remove(bundle);
        drains.remove(bundle);
      }
    }
  }

  private void note(Change change, List<News> items) {
    waiting.remove(change.name());
    refusals.remove(change.name());
    if (change instanceof Arrived jar) {
      waiting.put(jar.name(), jar);
    } else if (change instanceof Damaged damaged) {
      refuse(damaged.name(), damaged.cause(), items);
    } else if (live.containsKey(change.name())) {
      items.add(new News("removed " + describe(retire(change.name()).bundle), false));
    }
  }

  /**
   * Starts what can start. A jar wired to a retired bundle is installed afresh, to wire it anew.
   */
  private void settle(List<News> items) {
    boolean progress;
    do {
      for (String name : List.copyOf(live.keySet())) {
        if (needsRetired(requireNonNull(live.get(name)).bundle)) {
          waiting.putIfAbsent(name, retire(name).jar);
        }
      }
      Map<String, String> failures = new TreeMap<>();
      progress = startWaiting(failures, items);
      if (!progress) {
        failures.forEach((name, cause) -> refuse(name, cause, items));
      }
    } while (progress);
    supersession.update(retired::contains);
  }

  /** All are installed before any starts, since they may need each other. */
  private boolean startWaiting(Map<String, String> failures, List<News> items) {
    List<Deployed> installed = new ArrayList<>();
    for (Arrived jar : waiting.values()) {
      try {
        installed.add(
            new Deployed(
                jar,
                context.installBundle(LOCATION + ++installations + "/" + jar.name(), jar.open())));
      } catch (BundleException e) {
        failures.put(jar.name(), "it is no valid bundle (" + e.getMessage() + ")");
      }
    }
    boolean progress = false;
    for (Deployed candidate : installed) {
      String name = candidate.jar.name();
      Optional<String> failure = start(candidate.bundle);
      if (failure.isPresent()) {
        failures.put(name, failure.get());
        withdraw(candidate.bundle);
        continue;
      }
      if (live.containsKey(name)) {
        retire(name);
      }
      live.put(name, candidate);
      waiting.remove(name);
      refusals.remove(name);
      items.add(new News("deployed " + describe(candidate.bundle) + " from " + name, false));
      progress = true;
    }
    return progress;
  }

  /** Starts a bundle and makes its services; says what went wrong, if anything did. */
  private Optional<String> start(Bundle bundle) {
    if (bundle.getSymbolicName() == null) {
      return Optional.of("it is a plain jar, without a Bundle-SymbolicName in its manifest");
    }
    if (isPlatformBundle.test(bundle.getSymbolicName())) {
      return Optional.of(
          bundle.getSymbolicName() + " is part of the platform itself, which cannot be swapped");
    }
    try {
      bundle.start();
    } catch (BundleException e) {
      return Optional.of(Diagnosis.ofFailure(bundle, e, context));
    }
    for (ServiceReference<?> service : Supersession.servicesOf(bundle)) {
      if (context.getService(service) != null) {
        context.ungetService(service);
      }
    }
    return Stream.concat(
            Diagnosis.ofBrokenComponents(bundle, context).stream(),
            registry.faultsOf(bundle).stream())
        .findFirst();
  }

  private Deployed retire(String name) {
    Deployed old = requireNonNull(live.remove(name));
    withdraw(old.bundle);
    return old;
  }

  /** A stopped bundle offers no services, but can still load classes for the calls under way. */
  private void withdraw(Bundle bundle) {
    retired.add(bundle);
    stop(bundle);
  }

  private boolean needsRetired(Bundle bundle) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    return wiring != null
        && wiring.getRequiredWires(null).stream()
            .anyMatch(wire -> retired.contains(wire.getProvider().getBundle()));
  }

  private void refuse(String name, String cause, List<News> items) {
    if (!cause.equals(refusals.put(name, cause))) {
      String kept = live.containsKey(name) ? "; the version it was to replace stays live" : "";
      items.add(new News(name + " was not deployed: " + cause + kept, true));
    }
  }

  /** The framework frees the class loader once no other bundle is wired to it. */
  private static void uninstall(Bundle bundle) {
    try {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
    } catch (BundleException e) {
      // It is stopped and out of the way; only its memory is not given back.
    }
  }

  private static String describe(Bundle bundle) {
    return bundle.getSymbolicName() + " " + bundle.getVersion();
  }
}
