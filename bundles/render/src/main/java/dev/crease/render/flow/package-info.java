/** Flows as a summary, tables and a picture. */
@NullMarked
package dev.crease.render.flow;

import org.jspecify.annotations.NullMarked;
