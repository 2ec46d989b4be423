/** Reads AMPL's {@code .nl} files, as AMPL, Pyomo and JuMP write them. */
@NullMarked
package dev.crease.provider.nl;

import org.jspecify.annotations.NullMarked;
