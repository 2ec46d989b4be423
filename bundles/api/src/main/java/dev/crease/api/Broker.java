package dev.crease.api;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Drives problems down the road of live extensions. Each call runs wholly on the extensions that
 * were live when it began, whatever is deployed meanwhile.
 */
@ProviderType
public interface Broker {
  /**
   * Reads files with the provider that fits them best.
   *
   * @throws InputException if no provider takes the files, or they are at fault
   */
  Problem read(List<Input> inputs, Options options, Consumer<String> notes);

  /**
   * Solves by the best route and checks the answer. A solver that throws, overruns its time limit
   * or answers wrongly yields a result that says so. Interrupting the caller cancels the solve.
   *
   * @throws InputException if no live solver takes the problem, or an option is at fault
   */
  Result solve(Problem problem, SolveContext context);

  /** Checks a result with every live checker of the problem's type. */
  Check check(Problem problem, Result result, SolveContext context);
}
