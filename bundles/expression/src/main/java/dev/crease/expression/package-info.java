/**
 * Real functions as immutable graphs, in which a subexpression may be shared by any number of
 * others.
 *
 * <p>A point is an array indexed by {@link dev.crease.expression.Variable#index}. A value is NaN
 * where the function is undefined; {@code 0^0} is 1 and {@code 0 * log(0)} is 0. No algorithm here
 * recurses over a graph, so graphs may be of any depth.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.crease.expression;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
