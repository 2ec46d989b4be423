package dev.crease.internal.deploy;

import static java.util.Objects.requireNonNull;

import dev.crease.internal.broker.Role;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * Makes the highest version of a kernel serve. The broker picks among the versions of a solver by
 * itself, but a component takes any service that fits; so while a higher version of a bundle offers
 * the same service, the lower is kept stopped.
 */
final class Supersession {
  private static final Comparator<Bundle> BY_AGE =
      Comparator.comparing(Bundle::getVersion).thenComparingLong(Bundle::getBundleId);

  private final BundleContext context;

  /** Each bundle that is kept stopped, and the one that serves in its place. */
  private final Map<Bundle, Bundle> superseded = new HashMap<>();

  Supersession(BundleContext context) {
    this.context = context;
  }

  static List<ServiceReference<?>> servicesOf(Bundle bundle) {
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    return services == null ? List.of() : List.of(services);
  }

  Optional<String> whyIdle(Bundle bundle) {
    return Optional.ofNullable(superseded.get(bundle))
        .map(newer -> "version " + newer.getVersion() + " serves in its place");
  }

  /** Whether a bundle that serves in another's place has been stopped by hand. */
  boolean isStale() {
    return superseded.values().stream().anyMatch(newer -> newer.getState() != Bundle.ACTIVE);
  }

  void update(Predicate<Bundle> isRetired) {
    for (Bundle older : List.copyOf(superseded.keySet())) {
      if (isRetired.test(older)) {
        superseded.remove(older);
      } else if (requireNonNull(superseded.get(older)).getState() != Bundle.ACTIVE) {
        superseded.remove(older);
        restart(older);
      }
    }
    List<Bundle> newestFirst =
        Arrays.stream(context.getBundles())
            .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
            .sorted(BY_AGE.reversed())
            .toList();
    Map<String, Bundle> serving = new HashMap<>();
    for (Bundle bundle : newestFirst) {
      for (String kernel : kernelsOf(bundle)) {
        Bundle newer = serving.putIfAbsent(bundle.getSymbolicName() + " " + kernel, bundle);
        if (newer != null) {
          superseded.put(bundle, newer);
          Deployments.stop(bundle);
        }
      }
    }
  }

  /** The interfaces of a bundle's services, other than those that the broker follows. */
  private static Set<String> kernelsOf(Bundle bundle) {
    return servicesOf(bundle).stream()
        .map(service -> List.of((String[]) service.getProperty(Constants.OBJECTCLASS)))
        .filter(names -> names.stream().noneMatch(Role::isRole))
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }

  private static void restart(Bundle bundle) {
    try {
      bundle.start();
    } catch (BundleException | IllegalStateException e) {
      // It stays stopped, which the diagnosis of bundles shows.
    }
  }
}
