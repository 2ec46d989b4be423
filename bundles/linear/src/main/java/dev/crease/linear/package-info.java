/**
 * Linear programs, and the {@link dev.crease.linear.LinearSolver} service that solves them. Values
 * are immutable, and a solver may be called from several threads at once.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.crease.linear;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
