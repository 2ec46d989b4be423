package dev.crease.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** An immutable statement of what to solve. Services are matched to it by its class. */
@ConsumerType
public interface Problem {
  /** One line for people: the family, its size and the structure that was recognised. */
  String describe();

  /** Further lines for {@code crease explain}, which may take a while to work out. */
  default List<String> details() {
    return List.of();
  }

  /** Which way the objective is pushed. Objectives and bounds are reported in this sense. */
  default Sense sense() {
    return Sense.MINIMISE;
  }
}
