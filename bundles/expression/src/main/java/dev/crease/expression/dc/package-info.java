/** The calculus of differences of convex functions. */
@Export
@Version("1.0.0")
@NullMarked
package dev.crease.expression.dc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
