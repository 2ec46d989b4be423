package dev.crease.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What every step of the road declares. Of several live extensions with one role and id, the one
 * from the highest bundle version serves new work. One bundle may register several services under
 * one id, for different types of problem.
 */
@ConsumerType
public interface Extension {
  /** A short name that users type, such as {@code restricted}. */
  String id();

  /** The options this extension reads, beyond {@link CommonOptions}. */
  default List<Option<?>> options() {
    return List.of();
  }
}
