package dev.crease.internal.deploy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;

/** Says in plain words why a bundle or one of its components is not at work. */
public final class Diagnosis {
  private static final Pattern FIRST_TERM = Pattern.compile("\\(([\\w.]+)=([^)]+)\\)");
  private static final Pattern LEAST_VERSION = Pattern.compile("version>?=([\\d.]+)");

  private Diagnosis() {}

  /** What keeps a bundle or its components from being active; nothing if all is well. */
  public static List<String> of(Bundle bundle, BundleContext context) {
    if (bundle.getState() == Bundle.ACTIVE) {
      return ofComponents(bundle, context, true);
    }
    List<String> missing = missingRequirements(bundle, context);
    return missing.isEmpty()
        ? List.of("it is stopped; \"start " + bundle.getBundleId() + "\" starts it")
        : missing;
  }

  static String ofFailure(Bundle bundle, BundleException failure, BundleContext context) {
    List<String> missing = missingRequirements(bundle, context);
    if (!missing.isEmpty()) {
      return String.join(", and ", missing);
    }
    return failure.getCause() == null
        ? String.valueOf(failure.getMessage())
        : "starting it threw " + failure.getCause();
  }

  static List<String> ofBrokenComponents(Bundle bundle, BundleContext context) {
    return ofComponents(bundle, context, false);
  }

  private static List<String> missingRequirements(Bundle bundle, BundleContext context) {
    if (bundle.getState() != Bundle.INSTALLED) {
      return List.of();
    }
    FrameworkWiring framework = context.getBundle(0).adapt(FrameworkWiring.class);
    List<String> missing = new ArrayList<>();
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      Map<String, String> directives = need.getDirectives();
      boolean binding =
          !directives.containsKey("resolution")
              && directives.getOrDefault("effective", "resolve").equals("resolve");
      if (binding && framework.findProviders(need).stream().noneMatch(Diagnosis::isUsable)) {
        missing.add("it needs " + describe(need) + ", which nothing live provides");
      }
    }
    return missing;
  }

  private static boolean isUsable(BundleCapability capability) {
    Bundle owner = capability.getRevision().getBundle();
    return !Deployments.isDeployed(owner) || owner.getState() == Bundle.ACTIVE;
  }

  private static String describe(BundleRequirement need) {
    String filter = need.getDirectives().getOrDefault("filter", "");
    Matcher name = FIRST_TERM.matcher(filter);
    Matcher version = LEAST_VERSION.matcher(filter);
    String kind =
        switch (need.getNamespace()) {
          case BundleRevision.PACKAGE_NAMESPACE -> "the package ";
          case BundleRevision.BUNDLE_NAMESPACE -> "the bundle ";
          case "osgi.ee" -> "";
          default -> "the capability " + need.getNamespace() + " ";
        };
    return kind
        + (name.find() ? name.group(2) : filter)
        + (version.find() ? " in version " + version.group(1) : "");
  }

  private static List<String> ofComponents(
      Bundle bundle, BundleContext context, boolean waitingToo) {
    ServiceReference<ServiceComponentRuntime> reference =
        context.getServiceReference(ServiceComponentRuntime.class);
    ServiceComponentRuntime runtime = context.getService(reference);
    List<String> findings = new ArrayList<>();
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
      String subject = "its component " + component.name;
      for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
        if (state.failure != null) {
          findings.add(subject + " could not be made: " + rootCause(state.failure));
        }
        for (ReferenceDTO need : component.references) {
          if (waitingToo
              && Arrays.stream(state.unsatisfiedReferences)
                  .anyMatch(open -> open.name.equals(need.name))) {
            findings.add(
                subject
                    + " waits for a "
                    + need.interfaceName
                    + " service, which no active bundle offers");
          }
        }
      }
    }
    context.ungetService(reference);
    return findings;
  }

  /** The last cause in a printed stack trace. */
  private static String rootCause(String trace) {
    String marker = "Caused by: ";
    int last = trace.lastIndexOf(marker);
    return trace.substring(last < 0 ? 0 : last + marker.length()).lines().findFirst().orElse("");
  }
}
