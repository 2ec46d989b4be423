package dev.crease.internal.cli;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.broker.Live;
import dev.crease.internal.broker.Role;
import dev.crease.internal.broker.Session;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A problem with the files and options that it came from. */
public record Task(List<Path> files, Options options, Problem problem) {
  /** Reads files. */
  public static Task read(
      Session session, List<Path> files, Options options, Consumer<String> notes) {
    if (files.isEmpty()) {
      throw new InputException(
          "name the files that hold the problem; --help says which kinds are read");
    }
    for (Path file : files) {
      if (!Files.exists(file) || Files.isDirectory(file)) {
        throw new InputException(
            file + (Files.exists(file) ? ": this is a folder" : ": no such file"));
      }
    }
    return new Task(
        files, options, session.read(files.stream().map(Input::of).toList(), options, notes));
  }

  /** The files that a command with these options reads: its operands, and any that options name. */
  public static List<Path> inputs(List<Path> files, Options options, Catalogue catalogue) {
    List<Path> inputs = new ArrayList<>(files);
    for (Live provider : catalogue.serving(Role.PROVIDER)) {
      for (Option<?> option : provider.options()) {
        if (Arguments.isPath(option)) {
          options.texts(option.name()).forEach(name -> inputs.add(Path.of(name)));
        }
      }
    }
    return inputs;
  }

  /**
   * This task with more options. The files are read again only if those bear on reading, or if the
   * bundle that defined the problem's type has been replaced.
   */
  public Task with(Options more, Session session, Terminal terminal) {
    Options merged = merge(options, more);
    boolean isCurrent =
        session.catalogue().serving(Role.PROVIDER).stream()
            .noneMatch(
                provider ->
                    provider.takes(problem)
                        ? provider.options().stream().anyMatch(more::has)
                        : provider.from().getName().equals(problem.getClass().getName()));
    return isCurrent
        ? new Task(files, merged, problem)
        : read(session, files, merged, terminal::note);
  }

  /** Some options, overridden by others. */
  public static Options merge(Options options, Options more) {
    return copy(options, more.names(), more);
  }

  public static Options without(Options options, Set<String> names) {
    return copy(options, names, Options.none());
  }

  private static Options copy(Options from, Set<String> except, Options onto) {
    Options all = onto;
    for (String name : from.names()) {
      for (String text : except.contains(name) ? List.<String>of() : from.texts(name)) {
        all = all.with(name, text);
      }
    }
    return all;
  }
}
