package dev.crease.api;

import org.osgi.annotation.versioning.ProviderType;

/** An extension's answer to "do you take this?". */
@ProviderType
public sealed interface Fit {
  /** Takes it, with priority 0. */
  static Fit takes() {
    return new Takes(0);
  }

  /** Takes it. The highest priority wins: specialists go above 0 and last resorts below. */
  static Fit takes(int priority) {
    return new Takes(priority);
  }

  /** Declines it, for a reason that users read in {@code crease explain}. */
  static Fit declines(String reason) {
    return new Declines(reason);
  }

  /** See {@link Fit#takes(int)}. */
  record Takes(int priority) implements Fit {}

  /** See {@link Fit#declines}. */
  record Declines(String reason) implements Fit {}
}
