package dev.crease.internal.deploy;

import dev.crease.api.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Named sets of the distribution's bundles. Removing one stops its bundles and leaves them be. */
final class Features {
  /** These keep the process and its console going. */
  private static final Set<String> PERMANENT = Set.of("core", "console");

  private final BundleContext context;
  private final Map<String, List<Path>> jars;
  private final Set<String> installed = new HashSet<>(Set.of("core"));

  Features(BundleContext context, Map<String, List<Path>> jars) {
    this.context = context;
    this.jars = jars;
  }

  SortedMap<String, Boolean> states() {
    SortedMap<String, Boolean> states = new TreeMap<>();
    jars.keySet().forEach(name -> states.put(name, installed.contains(name)));
    return states;
  }

  List<Path> jarsOf(String feature) {
    List<Path> found = jars.get(feature);
    if (found == null) {
      throw new InputException(
          "no feature is named " + feature + "; there are " + String.join(", ", states().keySet()));
    }
    return found;
  }

  List<String> install(Collection<String> names) {
    Set<Path> wanted = new LinkedHashSet<>();
    names.forEach(name -> wanted.addAll(jarsOf(name)));
    installed.addAll(names);
    List<String> faults = new ArrayList<>();
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : wanted) {
      try {
        bundles.add(context.installBundle(location(jar)));
      } catch (BundleException e) {
        faults.add(jar + " cannot be installed: " + e.getMessage());
      }
    }
    for (Bundle bundle : bundles) {
      try {
        if (!Platform.isLibrary(bundle)) {
          bundle.start();
        }
      } catch (BundleException e) {
        faults.add(
            bundle.getSymbolicName()
                + " did not start: "
                + Diagnosis.ofFailure(bundle, e, context));
      }
    }
    return faults;
  }

  void remove(String feature) {
    if (PERMANENT.contains(feature)) {
      throw new InputException(
          "the feature " + feature + " cannot be removed: the console runs on it");
    }
    List<Path> own = jarsOf(feature);
    installed.remove(feature);
    for (Path jar : own) {
      Bundle bundle = context.getBundle(location(jar));
      if (bundle != null && !belongsTo(installed, bundle)) {
        Deployments.stop(bundle);
      }
    }
  }

  /** Whether a bundle of this name is part of what keeps the process going. */
  boolean isPlatformBundle(String symbolicName) {
    return Arrays.stream(context.getBundles())
        .anyMatch(
            bundle ->
                symbolicName.equals(bundle.getSymbolicName()) && belongsTo(PERMANENT, bundle));
  }

  Optional<String> whyIdle(Bundle bundle) {
    if (Platform.isLibrary(bundle)) {
      return Optional.of("it is used as a library");
    }
    return belongsTo(jars.keySet(), bundle) && !belongsTo(installed, bundle)
        ? Optional.of("its feature was removed")
        : Optional.empty();
  }

  private boolean belongsTo(Set<String> features, Bundle bundle) {
    return features.stream()
        .flatMap(name -> jars.getOrDefault(name, List.of()).stream())
        .anyMatch(jar -> location(jar).equals(bundle.getLocation()));
  }

  /** Felix reads a referenced jar where it lies, and decodes percent signs in its path. */
  private static String location(Path jar) {
    return "reference:file:" + jar.toString().replace("%", "%25");
  }
}
