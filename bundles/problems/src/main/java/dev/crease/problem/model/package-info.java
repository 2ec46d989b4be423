/**
 * Algebraic models: variables, an objective and constraints, as a model file states them. The
 * structure of a {@link dev.crease.problem.model.Model} decides which solver gets it.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.crease.problem.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
