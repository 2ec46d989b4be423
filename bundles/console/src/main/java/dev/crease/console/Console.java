package dev.crease.console;

import dev.crease.internal.broker.Registry;
import dev.crease.internal.cli.Shell;
import dev.crease.internal.cli.Task;
import dev.crease.internal.cli.Terminal;
import dev.crease.internal.deploy.Platform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Puts a session together and runs it. */
@Component
public final class Console implements Shell {
  private final BundleContext context;
  private final CommandProcessor processor;
  private final Registry registry;
  private final Platform platform;

  /** Where the results of background work go, and where its news goes. */
  private volatile Consumer<String> results = System.err::println;

  private volatile Consumer<String> announcer = System.err::println;

  @Activate
  public Console(
      BundleContext context,
      @Reference CommandProcessor processor,
      @Reference Registry registry,
      @Reference Platform platform) {
    this.context = context;
    this.processor = processor;
    this.registry = registry;
    this.platform = platform;
  }

  @Override
  public int run(Terminal terminal, boolean keepGoing) {
    Map<String, Task> loaded = new ConcurrentSkipListMap<>();
    Jobs jobs = new Jobs();
    Commands commands = new Commands(registry, loaded, terminal);
    new SolveCommands(loaded).addTo(commands);
    new JobCommands(registry, loaded, jobs, text -> results.accept(text), this::announce)
        .addTo(commands);
    new PlatformCommands(context, registry, platform).addTo(commands);
    commands.register(context);
    results = terminal.out()::println;
    announcer = terminal.err()::println;
    try {
      if (!Boolean.getBoolean("crease.interactive")) {
        return Script.run(processor, commands, terminal, keepGoing);
      }
      Completion completion = new Completion(commands, registry, platform, loaded.keySet(), jobs);
      return Prompt.run(
          processor,
          commands,
          completion,
          abovePrompt -> {
            results = abovePrompt;
            announcer = abovePrompt;
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      jobs.cancelAll(terminal);
    }
  }

  @Override
  public void announce(String text) {
    announcer.accept(Terminal.printable(text).stripTrailing());
  }
}
