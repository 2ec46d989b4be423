/**
 * Checks the results of equations that are given by matrices or maps, by putting the point into
 * them.
 */
@NullMarked
package dev.crease.check.complementarity;

import org.jspecify.annotations.NullMarked;
