package dev.crease.internal.deploy;

import java.util.Collection;
import java.util.Objects;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Keeps a new bundle from being wired to classes that are on their way out. */
final class WiringRules implements ResolverHook {
  private final Predicate<Bundle> isRetired;

  WiringRules(Predicate<Bundle> isRetired) {
    this.isRetired = isRetired;
  }

  /** The distribution's packages come first, so that all bundles agree on the shared types. */
  @Override
  public void filterMatches(
      BundleRequirement requirement, Collection<BundleCapability> candidates) {
    Bundle needy = requirement.getRevision().getBundle();
    if (candidates.stream().anyMatch(candidate -> !Deployments.isDeployed(owner(candidate)))) {
      candidates.removeIf(candidate -> Deployments.isDeployed(owner(candidate)));
    } else {
      candidates.removeIf(
          candidate -> isRetired.test(owner(candidate)) || isOtherVersion(owner(candidate), needy));
    }
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  /** A singleton must be able to run beside the version that it replaces. */
  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {
    collisions.clear();
  }

  @Override
  public void end() {}

  private static Bundle owner(BundleCapability capability) {
    return capability.getRevision().getBundle();
  }

  private static boolean isOtherVersion(Bundle bundle, Bundle of) {
    return !bundle.equals(of) && Objects.equals(bundle.getSymbolicName(), of.getSymbolicName());
  }
}
