/** Complementarity problems as a picture. */
@NullMarked
package dev.crease.render.complementarity;

import org.jspecify.annotations.NullMarked;
