/** The JUnit suite that every solver passes, Crease's own and third parties' alike. */
@NullMarked
package dev.crease.conformance;

import org.jspecify.annotations.NullMarked;
