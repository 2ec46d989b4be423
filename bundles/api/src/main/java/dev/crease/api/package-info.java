/**
 * The road that every problem takes, and the services that make it up.
 *
 * <pre>files → ProblemProvider → Problem → Reformulation* → Solver → Checker → Result → Renderer
 * </pre>
 *
 * <p>Each step is an {@link dev.crease.api.Extension}, registered as an OSGi service under its own
 * interface and found by the {@link dev.crease.api.Broker}. Nothing here names a problem family or
 * needs a framework. Values are immutable, and services are called from several threads at once.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.crease.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
