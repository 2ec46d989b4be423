package dev.crease.internal.broker;

import dev.crease.api.Checker;
import dev.crease.api.ProblemProvider;
import dev.crease.api.Reformulation;
import dev.crease.api.Renderer;
import dev.crease.api.Solver;
import java.util.Arrays;
import java.util.Locale;

/** The steps of the road. */
public enum Role {
  PROVIDER(ProblemProvider.class),
  REFORMULATION(Reformulation.class),
  SOLVER(Solver.class),
  CHECKER(Checker.class),
  RENDERER(Renderer.class);

  private final Class<?> service;

  Role(Class<?> service) {
    this.service = service;
  }

  /** Whether a service interface, by name, is that of a role. */
  public static boolean isRole(String interfaceName) {
    return Arrays.stream(values()).anyMatch(role -> role.service.getName().equals(interfaceName));
  }

  boolean isPlayedBy(Object extension) {
    return service.isInstance(extension);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
