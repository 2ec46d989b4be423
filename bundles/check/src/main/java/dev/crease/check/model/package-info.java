/**
 * Checks results against a model's own expressions. Linear programs are used only to search for
 * certificates, and what they find is verified here by plain arithmetic.
 */
@NullMarked
package dev.crease.check.model;

import org.jspecify.annotations.NullMarked;
