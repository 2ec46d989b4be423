/** The geometry kernel on JTS, whose mutable types go no further than this package. */
@NullMarked
package dev.crease.geometry.jts;

import org.jspecify.annotations.NullMarked;
