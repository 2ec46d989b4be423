package dev.crease.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** A running Felix with a distribution's core feature. Its cache is its own, and goes with it. */
public final class Host implements AutoCloseable {
  private static final long MILLISECONDS_TO_STOP = 5000;

  private final Path cache;
  private final Felix felix;
  private final Map<String, List<Path>> features;

  /** {@code settings} are framework properties, beside the usual ones. */
  public Host(Path home, Map<String, String> settings) throws IOException {
    features = Distribution.features(home);
    cache = createCache();
    Map<String, String> all = new HashMap<>();
    all.put(Constants.FRAMEWORK_STORAGE, cache.toString());
    // A jar that is overwritten in the deploy folder may keep its name and version.
    all.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    // JLine catches Ctrl-C through sun.misc.Signal, which it does not import.
    all.put(Constants.FRAMEWORK_BOOTDELEGATION, "sun.misc");
    all.put("felix.cache.locking", "false");
    all.put("felix.service.urlhandlers", "false");
    all.put("felix.resolver.parallelism", "1");
    // Faults reach users as messages and through crease:diag, not as stack traces.
    all.put("felix.log.level", "0");
    all.put("ds.loglevel", "0");
    all.put("ds.log.enabled", "false");
    all.putAll(settings);
    felix = new Felix(all);
  }

  /** Starts the framework and the core bundles. */
  public void start() throws BundleException {
    felix.start();
    BundleContext context = context();
    Supplier<Map<String, List<Path>>> jarsByFeature = () -> features;
    context.registerService(
        Supplier.class.getName(),
        jarsByFeature,
        FrameworkUtil.asDictionary(Map.of("crease.features", true)));
    startFeature("core");
  }

  /** Installs and starts the bundles of a feature. */
  public void startFeature(String name) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : features.getOrDefault(name, List.of())) {
      bundles.add(context().installBundle("reference:file:" + jar.toString().replace("%", "%25")));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  /** A service of a type that the bundles share with the caller, with an optional filter. */
  public <T> T service(Class<T> type, @Nullable String filter) {
    try {
      ServiceReference<?>[] found = context().getAllServiceReferences(type.getName(), filter);
      if (found == null) {
        throw new IllegalStateException("a bundle is missing: nothing offers " + type.getName());
      }
      return type.cast(context().getService(found[0]));
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public BundleContext context() {
    return felix.getBundleContext();
  }

  /** Deletes the cache, which is all the tidying that a process about to end needs. */
  void deleteCache() {
    delete(cache.toFile());
  }

  @Override
  public void close() throws BundleException {
    try {
      felix.stop();
      felix.waitForStop(MILLISECONDS_TO_STOP);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      deleteCache();
    }
  }

  /** As {@link Files#createTempDirectory}, which would first spend long on a secure generator. */
  private static Path createCache() throws IOException {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    if (!temporary.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.createTempDirectory("crease-");
    }
    while (true) {
      try {
        return Files.createDirectory(
            temporary.resolve("crease-" + Long.toUnsignedString(new Random().nextLong(), 36)),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } catch (FileAlreadyExistsException taken) {
        // Another process drew the same name.
      }
    }
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    file.delete();
  }
}
