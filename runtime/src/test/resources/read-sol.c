/* Prints the duals and then the values of STUB.sol, as the AMPL Solver Library reads them. */
#include "asl.h"

int main(int argc, char **argv) {
  ASL *asl = ASL_alloc(ASL_read_fg);
  real *x, *y;
  fg_read(jac0dim(argv[1], (fint)strlen(argv[1])), 0);
  if (!read_soln(&x, &y)) return 1;
  for (int i = 0; y && i < n_con; i++) printf("%.6g ", y[i]);
  printf("|");
  for (int j = 0; x && j < n_var; j++) printf(" %.6g", x[j]);
  return 0;
}
