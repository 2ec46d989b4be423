/** Turns a model into the problem of a family, and maps the answer back to the user's terms. */
@NullMarked
package dev.crease.reformulation;

import org.jspecify.annotations.NullMarked;
