package dev.crease.solver.dc;

import java.util.List;

/** Splits a cell. It serves one thread. */
interface Brancher {
  /** Cells that cover what is left, the most promising last; none if it is too small to split. */
  List<Cell> split(Inquiry inquiry);
}
