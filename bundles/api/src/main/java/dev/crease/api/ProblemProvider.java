package dev.crease.api;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads users' files as a problem. */
@ConsumerType
public interface ProblemProvider extends Extension {
  /** The type of the problems that {@link #read} returns. */
  Class<? extends Problem> problemType();

  /** What it reads, for help and error messages: {@code "M.mtx q.mtx"}, say. */
  String reads();

  /**
   * Whether these files are meant for this provider, judged by their endings or a glance inside. A
   * provider should take files of its kind that are broken, so that {@link #read} can say how.
   */
  Fit fit(List<Input> inputs, Options options);

  /**
   * Reads the files as one problem.
   *
   * @param notes receives remarks for the user, such as a statement that was skipped
   * @throws InputException if the files or options are at fault
   */
  Problem read(List<Input> inputs, Options options, Consumer<String> notes);
}
