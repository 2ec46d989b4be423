package dev.crease.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;

/** The entry point. The property {@code crease.home} names the distribution's folder. */
public final class Launcher {
  private static final int FAILED = 1;
  private static final int STOPPED = 3;

  /** How long a command may take to give its best answer after Ctrl-C. */
  private static final long SECONDS_TO_ANSWER = 25;

  private final Thread main = Thread.currentThread();

  private volatile @Nullable Host host;

  private Launcher() {}

  public static void main(String[] arguments) {
    new Launcher().run(arguments);
  }

  private void run(String[] arguments) {
    Runtime.getRuntime().addShutdownHook(new Thread(this::onSignal));
    int status = FAILED;
    try {
      Host started = new Host(Path.of(System.getProperty("crease.home", ".")), Map.of());
      host = started;
      started.start();
      status = command(started).applyAsInt(arguments);
    } catch (IOException | BundleException | RuntimeException e) {
      System.err.println("crease: cannot start: " + e);
    }
    exit(status);
  }

  /** Ctrl-C interrupts the command, which then prints its best answer and ends the process. */
  private void onSignal() {
    main.interrupt();
    try {
      Thread.sleep(TimeUnit.SECONDS.toMillis(SECONDS_TO_ANSWER));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    exit(STOPPED);
  }

  /** Halts, since a shutdown hook cannot set the status and a runaway solver must not hold us. */
  private void exit(int status) {
    Host started = host;
    if (started != null) {
      started.deleteCache();
    }
    Runtime.getRuntime().halt(status);
  }

  @SuppressWarnings("unchecked") // The property marks the one service of this shape.
  private static ToIntFunction<String[]> command(Host started) {
    return started.service(ToIntFunction.class, "(crease.main=true)");
  }
}
