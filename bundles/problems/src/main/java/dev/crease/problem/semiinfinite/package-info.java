/**
 * Semi-infinite programs whose coefficients are plain Java functions. Those that can be written as
 * expressions are better stated as a {@link dev.crease.problem.model.Model}, which gets a proof.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.crease.problem.semiinfinite;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
