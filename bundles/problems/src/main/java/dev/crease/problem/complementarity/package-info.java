/**
 * Affine generalised equations given by their matrices, and equations in piecewise-affine maps.
 * Their results name the unknowns {@code z[1]}, {@code z[2]} and so on.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.crease.problem.complementarity;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
