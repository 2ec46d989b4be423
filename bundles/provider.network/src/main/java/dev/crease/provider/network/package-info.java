/** Reads flow problems: tables of arcs and demands, and TNTP road networks. */
@NullMarked
package dev.crease.provider.network;

import org.jspecify.annotations.NullMarked;
