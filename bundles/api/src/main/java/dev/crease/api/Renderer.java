package dev.crease.api;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes a result in one text format. Users' text must stay text in it. */
@ConsumerType
public interface Renderer<P extends Problem> extends Extension {
  /** The format whose text stands in place of the list of values in the summary for people. */
  String SUMMARY = "txt";

  /** The type it takes. */
  Class<P> problemType();

  /** The file ending it writes, in lower case and without the dot. */
  String format();

  /** Writes a result of any status, with or without a point. */
  void render(P problem, Result result, Options options, Writer out) throws IOException;
}
