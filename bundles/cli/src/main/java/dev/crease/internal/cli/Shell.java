package dev.crease.internal.cli;

/** An interactive or scripted session. The feature {@code console} registers one. */
public interface Shell {
  /** Runs until its input ends or the user leaves, and returns the exit status. */
  int run(Terminal terminal, boolean keepGoing);

  /** Shows something that happened in the background, without spoiling the line being typed. */
  void announce(String text);
}
