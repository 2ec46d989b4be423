/** Renderers that serve any problem. A family's own renderer of the same format comes first. */
@NullMarked
package dev.crease.render;

import org.jspecify.annotations.NullMarked;
