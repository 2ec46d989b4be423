package dev.crease.console;

import dev.crease.api.InputException;
import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.broker.Live;
import dev.crease.internal.broker.Registry;
import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.TextTable;
import dev.crease.internal.deploy.Diagnosis;
import dev.crease.internal.deploy.Platform;
import dev.crease.internal.formats.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The commands that show and change what is live. */
final class PlatformCommands {
  private final BundleContext context;
  private final Registry registry;
  private final Platform platform;

  PlatformCommands(BundleContext context, Registry registry, Platform platform) {
    this.context = context;
    this.registry = registry;
    this.platform = platform;
  }

  void addTo(Commands commands) {
    commands.add(
        "wiring",
        "",
        "show the live extensions and the routes between them",
        call -> print(call, Wiring.of(call.session().catalogue())));
    commands.add(
        "diag", "[BUNDLE...]", "say why a jar, bundle or component is not active", this::diagnose);
    commands.add(
        "disable",
        "ID...",
        "withhold a solver or other extension, or ID@VERSION, from new work",
        call -> setEnabled(call, false));
    commands.add("enable", "ID...", "undo disable", call -> setEnabled(call, true));
    commands.add(
        "features",
        "[install|remove NAME...]",
        "list the features, or install or remove some",
        this::features);
  }

  private Outcome diagnose(Call call) {
    List<String> wanted = call.arguments().operands();
    SortedMap<String, String> refused = platform.refusedJars();
    List<Bundle> bundles = List.of(context.getBundles());
    for (String name : wanted) {
      if (!refused.containsKey(name)
          && bundles.stream().noneMatch(bundle -> isNamed(bundle, name))) {
        throw new InputException(
            "no bundle or deployed jar is named " + name + "; lb -s lists the bundles");
      }
    }
    StringBuilder text = new StringBuilder();
    refused.forEach(
        (jar, cause) ->
            text.append(
                wanted.isEmpty() || wanted.contains(jar)
                    ? jar + " is not deployed: " + cause + "\n"
                    : ""));
    for (Bundle bundle : bundles) {
      boolean asked = wanted.stream().anyMatch(name -> isNamed(bundle, name));
      if (asked || wanted.isEmpty()) {
        findings(bundle, asked)
            .forEach(
                finding ->
                    text.append(
                        bundle.getSymbolicName()
                            + " "
                            + bundle.getVersion()
                            + " ("
                            + bundle.getBundleId()
                            + "): "
                            + finding
                            + "\n"));
      }
    }
    return print(call, text.isEmpty() ? "Every bundle and component is at work." : text.toString());
  }

  private List<String> findings(Bundle bundle, boolean asked) {
    if (!asked && Platform.isLibrary(bundle)) {
      return List.of();
    }
    List<String> findings =
        new ArrayList<>(
            platform.whyIdle(bundle).map(List::of).orElseGet(() -> Diagnosis.of(bundle, context)));
    findings.addAll(registry.faultsOf(bundle));
    Catalogue catalogue = registry.catalogue();
    catalogue.all().stream()
        .filter(
            live -> live.source().bundleId() == bundle.getBundleId() && catalogue.isDisabled(live))
        .forEach(
            live ->
                findings.add(
                    "its "
                        + live.role()
                        + " "
                        + live.id()
                        + " is disabled; crease:enable undoes that"));
    return findings.isEmpty() && asked ? List.of("it is active") : findings;
  }

  private static boolean isNamed(Bundle bundle, String name) {
    return name.equals(bundle.getSymbolicName())
        || name.equals(String.valueOf(bundle.getBundleId()));
  }

  private Outcome setEnabled(Call call, boolean enabled) {
    List<Live> all = call.session().catalogue().all();
    for (String name : call.operands()) {
      List<Live> named = all.stream().filter(live -> Catalogue.isNamed(live, name)).toList();
      if (named.isEmpty()) {
        throw new InputException(
            "nothing live has the id "
                + name
                + Spelling.hint(name, all.stream().map(Live::id).toList()));
      }
      registry.setEnabled(name, enabled);
      named.forEach(
          live ->
              call.terminal()
                  .note(
                      "the "
                          + live
                          + " is "
                          + (registry.catalogue().isDisabled(live) ? "disabled" : "enabled")));
    }
    return Outcome.OK;
  }

  private Outcome features(Call call) {
    List<String> words = call.arguments().operands();
    List<String> faults = new ArrayList<>();
    if (words.size() > 1 && words.get(0).equals("install")) {
      faults.addAll(platform.install(words.subList(1, words.size())));
    } else if (words.size() > 1 && words.get(0).equals("remove")) {
      words.subList(1, words.size()).forEach(platform::remove);
    } else if (!words.isEmpty()) {
      throw new InputException("usage: crease:features [install|remove NAME...]");
    }
    TextTable table = new TextTable().add("FEATURE", "STATE", "BUNDLES");
    platform
        .features()
        .forEach(
            (name, installed) ->
                table.add(
                    name, installed ? "installed" : "available", platform.jarsOf(name).size()));
    call.terminal().print(table.toString());
    faults.forEach(call.terminal()::error);
    return Outcome.of(faults.isEmpty() ? Exit.OK : Exit.FAILED);
  }

  private static Outcome print(Call call, String text) {
    call.terminal().print(text);
    return Outcome.OK;
  }
}
