package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Broker;
import dev.crease.api.CommonOptions;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleWiring;

/** Swaps under load, in a Felix inside this JVM that shares only the API with the test. */
class HotSwapIT {
  /** A solver with its bundle, its features, and a small problem whose optimum is 16. */
  private record Family(String solver, String bundle, List<String> features, List<Input> inputs) {
    static Family ofModel(String solver, String bundle, String feature, String model) {
      return new Family(
          solver, bundle, List.of("models", feature), List.of(Input.of("m.mod", model)));
    }

    Options options() {
      return Options.none().with(CommonOptions.SOLVER, solver);
    }
  }

  private static final List<Input> INPUTS =
      List.of(Input.of("towns.csv", Crease.TOWNS), Input.of("pond.wkt", Crease.POND));

  private static final List<Family> FAMILIES =
      List.of(
          new Family("restricted", "restricted", List.of("location"), INPUTS),
          new Family(
              "flow",
              "flow",
              List.of("flow"),
              List.of(
                  Input.of("arcs.csv", "from,to,up_to,fixed,rate\na,b,,0,2\n"),
                  Input.of("demands.csv", "commodity,from,to,amount\nc,a,b,8\n"))),
          Family.ofModel(
              "pwl-simplex", "pwl", "piecewise", "var x; minimize f: abs(x) + abs(x - 16);"),
          Family.ofModel("age", "age", "complementarity", "var x >= 4; minimize f: x^2;"),
          Family.ofModel("dc-bnb", "dc", "global", "var x in [-4, 1]; maximize f: x^2;"),
          Family.ofModel("dca", "dca", "dca", "var x in [-4, 1], := -1; maximize f: x^2;"),
          Family.ofModel(
              "entropic",
              "entropic",
              "semi-infinite",
              "var x; minimize f: x; c {t in interval[0, 8]}: x >= t * (8 - t);"));

  @TempDir Path deploy;
  private Host host;
  private Broker broker;

  @BeforeEach
  void start() throws Exception {
    host =
        new Host(
            Crease.HOME,
            Map.of(
                Constants.FRAMEWORK_BOOTDELEGATION,
                "dev.crease.api",
                Constants.FRAMEWORK_BUNDLE_PARENT,
                "app",
                "felix.bootdelegation.implicit",
                "false",
                "crease.deploy.milliseconds",
                "5"));
    host.start();

    broker = host.service(Broker.class, null);
    Object platform =
        host.context()
            .getService(
                host.context()
                    .getAllServiceReferences("dev.crease.internal.deploy.Platform", null)[0]);
    Consumer<Object> quiet = news -> {};
    platform
        .getClass()
        .getMethod("deploy", Path.class, Consumer.class)
        .invoke(platform, deploy, quiet);
    platform.getClass().getMethod("watch").invoke(platform);
  }

  @AfterEach
  void stop() throws BundleException {
    host.close();
  }

  @ParameterizedTest
  @FieldSource("FAMILIES")
  void eachSolverWorksAndIsSwappedWithTheOthersAbsent(Family family) throws Exception {
    startFeatures(family.features.stream());
    assertThat(host.context().getBundles())
        .filteredOn(bundle -> bundle.getSymbolicName().contains(".solver."))
        .hasSize(1);
    assertThat(solve(family)).isEqualTo(System.getProperty("crease.version"));
    Files.write(
        deploy.resolve("s.jar"), Jars.reversioned("crease-solver-" + family.bundle, "2.0.0"));
    Crease.await("the new version", () -> solve(family).equals("2.0.0"));
  }

  @Test
  void twoHundredSwapsLoseNoJobAndLeakNoClassLoader() throws Exception {
    startFeatures(FAMILIES.stream().flatMap(family -> family.features.stream()));
    AtomicBoolean swapping = new AtomicBoolean(true);
    Set<String> versionsUsed = ConcurrentHashMap.newKeySet();
    Runnable solveOnAndOn =
        () -> {
          while (swapping.get()) {
            FAMILIES.forEach(family -> versionsUsed.add(solve(family)));
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    List<Future<?>> solvers =
        IntStream.range(0, 4).<Future<?>>mapToObj(i -> threads.submit(solveOnAndOn)).toList();
    List<String> artifacts =
        Stream.concat(
                FAMILIES.stream().map(family -> "crease-solver-" + family.bundle),
                Stream.of("crease-geometry-jts", "crease-provider-location"))
            .toList();
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    try {
      for (int swap = 0; swap < 200; swap++) {
        String artifact = artifacts.get(swap % artifacts.size());
        String version = "2.0." + swap;
        if (swap % 10 == 9) {
          Files.delete(deploy.resolve(artifact + ".jar"));
          Crease.await(
              "the deletion",
              () ->
                  deployed().noneMatch(bundle -> bundle.getLocation().contains(artifact + ".jar")));
        }
        Files.write(deploy.resolve(artifact + ".jar"), Jars.reversioned(artifact, version));
        Crease.await(version, () -> active(version).isPresent());
        loaders.add(
            new WeakReference<>(
                active(version).orElseThrow().adapt(BundleWiring.class).getClassLoader()));
      }
    } finally {
      swapping.set(false);
      threads.shutdown();
    }
    for (Future<?> solver : solvers) {
      solver.get();
    }
    assertThat(versionsUsed).hasSizeGreaterThan(30);
    Crease.await(
        "all but the live class loaders to be collected",
        () -> {
          System.gc();
          return loaders.stream().filter(loader -> loader.get() != null).count()
              <= artifacts.size();
        });
  }

  @Test
  void aSolveHeldAcrossAnOverwriteFinishesOnItsOwnVersion() throws Exception {
    host.startFeature("location");
    Options scripted = Options.none().with(CommonOptions.SOLVER, "scripted");
    Files.write(deploy.resolve("s.jar"), Jars.scripted("1.1.0", "works"));
    Crease.await("1.1.0", () -> active("1.1.0").isPresent() && isServing(scripted, null));
    Bundle old = active("1.1.0").orElseThrow();
    Semaphore begun = new Semaphore(0);
    CompletableFuture<Void> release = new CompletableFuture<>();
    CompletableFuture<Result> held =
        CompletableFuture.supplyAsync(
            () ->
                solve(
                    scripted,
                    progress -> {
                      begun.release();
                      release.join();
                    }),
            work -> new Thread(work).start());
    begun.acquire();

    Files.write(deploy.resolve("s.jar"), Jars.scripted("1.2.0", "works"));
    Crease.await("1.2.0", () -> isServing(scripted, "1.2.0"));
    Files.write(deploy.resolve("s.jar"), Jars.scripted("1.3.0", "works"));
    Crease.await("1.2.0 to be replaced", () -> isServing(scripted, "1.3.0"));
    assertThat(old.getState()).isEqualTo(Bundle.RESOLVED);
    release.complete(null);

    assertThat(held.get().status()).isEqualTo(Status.FEASIBLE);
    assertThat(held.get().solver()).contains(new Result.Origin("scripted", "1.1.0"));
    Crease.await("the old bundle to go", () -> old.getState() == Bundle.UNINSTALLED);
  }

  @Test
  void theHighestVersionServesAndDeletingItFallsBack() throws Exception {
    host.startFeature("location");
    for (String version : List.of("3.0.0", "10.0.0", "0.5.0")) {
      Files.write(
          deploy.resolve("kernel-" + version + ".jar"),
          Jars.reversioned("crease-geometry-jts", version));
      Files.write(
          deploy.resolve("solver-" + version + ".jar"),
          Jars.reversioned("crease-solver-restricted", version));
    }
    for (String version : List.of("10.0.0", "3.0.0", System.getProperty("crease.version"))) {
      Crease.await(
          version,
          () -> isServing(Options.none(), version) && kernelsInUse().equals(List.of(version)));
      Files.deleteIfExists(deploy.resolve("kernel-" + version + ".jar"));
      Files.deleteIfExists(deploy.resolve("solver-" + version + ".jar"));
    }
  }

  private void startFeatures(Stream<String> features) throws BundleException {
    for (String feature : features.distinct().toList()) {
      host.startFeature(feature);
    }
  }

  /** Asserts that the answer is right, and returns the version that gave it. */
  private String solve(Family family) {
    Result result =
        broker.solve(
            broker.read(family.inputs, Options.none(), note -> {}),
            SolveContext.start(family.options()));
    assertThat(result.status())
        .as("%s", result)
        .isEqualTo(family.solver.equals("dca") ? Status.FEASIBLE : Status.OPTIMAL);
    assertThat(result.objective())
        .hasValueCloseTo(16.0, within(family.solver.equals("restricted") ? 0 : 1e-6));
    return result.solver().orElseThrow().version();
  }

  private Result solve(Options options, Consumer<Progress> listener) {
    return broker.solve(
        broker.read(INPUTS, options, note -> {}), SolveContext.start(options, listener));
  }

  /** Whether a version serves. With no version, whether any does, without running it to its end. */
  private boolean isServing(Options options, String version) {
    try {
      Result result =
          solve(
              options,
              progress -> {
                if (version == null) {
                  throw new CancellationException();
                }
              });
      return version == null || result.solver().orElseThrow().version().equals(version);
    } catch (InputException absent) {
      return false;
    }
  }

  private List<String> kernelsInUse() throws InvalidSyntaxException {
    return Stream.ofNullable(
            host.context().getAllServiceReferences("dev.crease.geometry.GeometryKernel", null))
        .flatMap(Stream::of)
        .filter(kernel -> kernel.getUsingBundles() != null)
        .flatMap(kernel -> Stream.ofNullable(kernel.getBundle()))
        .map(bundle -> bundle.getVersion().toString())
        .toList();
  }

  private Stream<Bundle> deployed() {
    return Stream.of(host.context().getBundles())
        .filter(
            bundle ->
                bundle.getLocation().startsWith("deploy:") && bundle.getState() == Bundle.ACTIVE);
  }

  private Optional<Bundle> active(String version) {
    return deployed().filter(bundle -> bundle.getVersion().toString().equals(version)).findAny();
  }
}
