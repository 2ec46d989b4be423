/**
 * Flows of several commodities through one network. An arc's load is the sum of the absolute flows
 * of all commodities on it, and an arc without load costs nothing.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.crease.problem.flow;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
