/** Checks flows against their network, and bounds against their prices, with paths of its own. */
@NullMarked
package dev.crease.check.flow;

import org.jspecify.annotations.NullMarked;
