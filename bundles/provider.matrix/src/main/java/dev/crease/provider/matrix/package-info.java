/** Reads the formats that list a problem's matrices. */
@NullMarked
package dev.crease.provider.matrix;

import org.jspecify.annotations.NullMarked;
