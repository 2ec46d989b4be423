/* Usage: siconos FILE SOLVER TOLERANCE ROUNDS. The file holds n, M by columns, then q, as doubles.
   Prints the median seconds of a solve from zero, and the natural residual of the last one. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "LinearComplementarityProblem.h"
#include "NonSmoothDrivers.h"
#include "NumericsMatrix.h"
#include "SolverOptions.h"

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double *take(FILE *file, size_t count) {
  double *numbers = malloc(count * sizeof(double));
  if (!file || !numbers || fread(numbers, sizeof(double), count, file) != count) exit(2);
  return numbers;
}

static double residual(int n, const double *m, const double *q, const double *z) {
  double worst = 0;
  for (int i = 0; i < n; i++) {
    double w = q[i];
    for (int j = 0; j < n; j++) w += m[(size_t)j * n + i] * z[j];
    if (isnan(w)) return INFINITY;
    worst = fmax(worst, fabs(fmin(z[i], w)));
  }
  return worst;
}

int main(int count, char **arguments) {
  if (count != 5) return 2;
  FILE *file = fopen(arguments[1], "rb");
  int n = (int)*take(file, 1), rounds = atoi(arguments[4]);
  double *m = take(file, (size_t)n * n), *q = take(file, n);
  double *z = malloc(n * sizeof(double)), *w = malloc(n * sizeof(double));
  double *seconds = malloc(rounds * sizeof(double));
  LinearComplementarityProblem problem = {n, NM_create_from_data(NM_DENSE, n, n, m), q};
  for (int round = 0; round < rounds; round++) {
    SolverOptions *options = solver_options_create(atoi(arguments[2]));
    options->iparam[SICONOS_IPARAM_MAX_ITER] = 100000;
    options->dparam[SICONOS_DPARAM_TOL] = atof(arguments[3]);
    for (int i = 0; i < n; i++) z[i] = w[i] = 0;
    double start = now();
    linearComplementarity_driver(&problem, z, w, options);
    seconds[round] = now() - start;
  }
  qsort(seconds, rounds, sizeof(double), ascending);
  printf("\n%.9g %.9g\n", seconds[rounds / 2], fmin(residual(n, m, q, z), 1e300));
  return 0;
}
