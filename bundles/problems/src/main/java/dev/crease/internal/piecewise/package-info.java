/**
 * Piecewise-linear programs in the form that their solvers work on. Not API: any release may change
 * it. A <em>slot</em> is a variable or a crease, and every row is affine in the slots before it.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package dev.crease.internal.piecewise;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
