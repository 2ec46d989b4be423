package dev.crease.console;

import dev.crease.api.Option;
import dev.crease.internal.broker.Live;
import dev.crease.internal.broker.Registry;
import dev.crease.internal.cli.Arguments;
import dev.crease.internal.cli.Verb;
import dev.crease.internal.deploy.Platform;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.jline.reader.Candidate;
import org.jline.reader.ParsedLine;

/** Completes commands, options and their values, ids and files, from what is live right now. */
final class Completion {
  private final Commands commands;
  private final Registry registry;
  private final Platform platform;
  private final Set<String> loaded;
  private final Jobs jobs;

  Completion(
      Commands commands, Registry registry, Platform platform, Set<String> loaded, Jobs jobs) {
    this.commands = commands;
    this.registry = registry;
    this.platform = platform;
    this.loaded = loaded;
    this.jobs = jobs;
  }

  void complete(CommandSession gogo, ParsedLine line, List<Candidate> candidates) {
    List<String> before = line.words().subList(0, line.wordIndex());
    if (before.size() >= 2 && before.get(1).equals("=")) {
      before = before.subList(2, before.size());
    }
    if (before.isEmpty() || before.get(0).matches("(crease:)?help")) {
      boolean scoped = line.word().contains(":") || line.word().startsWith("cre");
      add(
          Interpreter.commandNames(gogo).stream()
              .map(name -> scoped ? name : name.replaceFirst(".*:", "")),
          candidates);
      return;
    }
    Optional<Verb> verb = commands.verb(before.get(0));
    List<Option<?>> options =
        verb.map(known -> known.allOptions(registry.catalogue())).orElse(List.of());
    String previous = before.get(before.size() - 1);
    List<Option<?>> awaiting =
        options.stream()
            .filter(option -> !option.isFlag() && option.toString().equals(previous))
            .toList();
    if (awaiting.stream().anyMatch(Arguments::isPath)) {
      addFiles(gogo, line.word(), candidates);
    } else if (!awaiting.isEmpty()) {
      add(
          awaiting.stream().flatMap(option -> Arguments.suggestions(option, registry.catalogue())),
          candidates);
    } else if (line.word().startsWith("-")) {
      add(options.stream().map(Option::toString), candidates);
    } else if (verb.isEmpty() || verb.get().takesProblem()) {
      add(verb.isEmpty() ? Stream.empty() : loaded.stream(), candidates);
      addFiles(gogo, line.word(), candidates);
    } else {
      add(operands(verb.get(), before.size()), candidates);
    }
  }

  private Stream<String> operands(Verb verb, int position) {
    return switch (verb.name()) {
      case "enable", "disable" -> registry.catalogue().all().stream().map(Live::id);
      case "wait", "cancel" -> jobs.all().stream().map(job -> String.valueOf(job.id()));
      case "features" ->
          position == 1 ? Stream.of("install", "remove") : platform.features().keySet().stream();
      default -> Stream.empty();
    };
  }

  private static void add(Stream<String> words, List<Candidate> candidates) {
    words
        .distinct()
        .forEach(
            word ->
                candidates.add(
                    new Candidate(word, word, null, null, null, null, !word.endsWith(":"))));
  }

  private static void addFiles(CommandSession gogo, String word, List<Candidate> candidates) {
    String folder = word.substring(0, word.lastIndexOf('/') + 1);
    File[] files = gogo.currentDir().resolve(folder).toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      String name = file.getName() + (file.isDirectory() ? "/" : "");
      if (!name.startsWith(".") || word.startsWith(".", folder.length())) {
        candidates.add(
            new Candidate(folder + name, name, null, null, null, null, !file.isDirectory()));
      }
    }
  }
}
