/**
 * All of Crease as a plain library, with no OSGi framework. {@link dev.crease.library.Crease} is
 * the way in.
 */
@NullMarked
package dev.crease.library;

import org.jspecify.annotations.NullMarked;
