package dev.crease.internal.deploy;

import static java.util.Objects.requireNonNull;

import dev.crease.api.InputException;
import dev.crease.internal.broker.Registry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The features and the deploy folder of this process. */
@Component(service = Platform.class)
public final class Platform {
  /** A framework or system property; a change is acted on at the second scan that sees it. */
  private static final String SCAN_PROPERTY = "crease.deploy.milliseconds";

  private final Registry registry;
  private final long millisecondsBetweenScans;
  private final Features features;
  private final Deployments deployments;
  private @Nullable DeployFolder folder;
  private @Nullable Thread watcher;

  /** The launcher registers the jars of each feature under the property {@code crease.features}. */
  @Activate
  public Platform(
      BundleContext context,
      @Reference Registry registry,
      @Reference(target = "(crease.features=*)") Supplier<Map<String, List<Path>>> jarsByFeature) {
    this.registry = registry;
    millisecondsBetweenScans =
        Long.parseLong(Objects.requireNonNullElse(context.getProperty(SCAN_PROPERTY), "200"));
    features = new Features(context, jarsByFeature.get());
    deployments = new Deployments(context, registry, features::isPlatformBundle);
  }

  /** Whether only a bundle's classes are used. Starting Gogo's would open a second shell. */
  public static boolean isLibrary(Bundle bundle) {
    return "org.apache.felix.gogo.jline".equals(bundle.getSymbolicName());
  }

  /** Each feature, and whether it is installed. */
  public synchronized SortedMap<String, Boolean> features() {
    return features.states();
  }

  public synchronized List<Path> jarsOf(String feature) {
    return features.jarsOf(feature);
  }

  /** Installs and starts features; returns what went wrong with any of their bundles. */
  public synchronized List<String> install(Collection<String> names) {
    List<String> faults = new ArrayList<>();
    registry.atomically(
        () -> {
          faults.addAll(features.install(names));
          deployments.reconsider();
        });
    return faults;
  }

  /** Stops the bundles that only this feature needs. Running solves finish. */
  public synchronized void remove(String feature) {
    registry.atomically(
        () -> {
          features.remove(feature);
          deployments.reconsider();
        });
  }

  /** Deploys the jars in a folder now. {@code news} hears of each jar that comes, goes or fails. */
  public synchronized void deploy(Path path, Consumer<News> news) {
    if (!Files.isDirectory(path)) {
      throw new InputException("--deploy " + path + ": no such folder");
    }
    folder = new DeployFolder(path);
    deployments.listen(news);
    deployments.apply(folder.changes(false));
  }

  /** Keeps following the deploy folder, if there is one. */
  public synchronized void watch() {
    if (folder != null && watcher == null) {
      watcher = new Thread(this::follow, "crease-deploy");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  /** The jars of the deploy folder that are not live, and why. */
  public synchronized SortedMap<String, String> refusedJars() {
    return deployments.refusals();
  }

  /** Whether a bundle is out of service on purpose, and if so why. */
  public synchronized Optional<String> whyIdle(Bundle bundle) {
    return deployments.whyIdle(bundle).or(() -> features.whyIdle(bundle));
  }

  @Deactivate
  synchronized void close() {
    if (watcher != null) {
      watcher.interrupt();
    }
  }

  private void follow() {
    try {
      while (true) {
        Thread.sleep(millisecondsBetweenScans);
        scan();
      }
    } catch (InterruptedException | IllegalStateException e) {
      // The framework is shutting down.
    }
  }

  private synchronized void scan() {
    deployments.apply(requireNonNull(folder).changes(true));
    deployments.uninstallDrained();
  }
}
