// KdV by ETDRK4 with FFTW's real transforms, on the problem of bench/suites/etdrk4.ts, which also compiles this.
// Usage: kdv_etdrk4 POINTS STEPS REPEATS
// Prints the microseconds a step of the fastest repeat, and the error after all of them.
#include <complex.h>
#include <fftw3.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static const double LENGTH = 80, DT = 1e-4;

typedef fftw_complex *restrict Modes;

static int points, count;
static double *values;
static fftw_plan to_nodes, to_modes;
// `input` is what the inverse transform reads, and destroys.
static Modes state, input, stage, n1, n2, n3, n4, whole, midway, kick, first, middle, last;

static double soliton(int node, double t) {
  const double c = cosh(LENGTH * node / points - LENGTH / 2 + 10 - 4 * t);
  return 2 / (c * c);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e6 * time.tv_sec + 1e-3 * time.tv_nsec;
}

// The sum of z^j / (j + order)!: as a series for small z, where the closed form cancels.
static fftw_complex phi(int order, fftw_complex z) {
  if (cabs(z) >= 1) return order == 0 ? cexp(z) : (phi(order - 1, z) - 1 / tgamma(order)) / z;
  fftw_complex sum = 0;
  for (int j = 17; j >= 0; j--) sum = sum * z + 1 / tgamma(j + order + 1);
  return sum;
}

static void prepare(void) {
  Modes *arrays[] = {&state, &input, &stage, &n1, &n2, &n3, &n4, &whole, &midway, &kick, &first, &middle, &last};
  for (size_t j = 0; j < sizeof arrays / sizeof *arrays; j++) *arrays[j] = fftw_alloc_complex(count);
  values = fftw_alloc_real(points);
  to_nodes = fftw_plan_dft_c2r_1d(points, input, values, FFTW_MEASURE);
  to_modes = fftw_plan_dft_r2c_1d(points, values, state, FFTW_MEASURE);
  for (int j = 0; j < count; j++) {
    const double k = 2 * j < points ? 2 * M_PI * j / LENGTH : 0;
    const fftw_complex z = I * DT * k * k * k, weight = -3 * I * DT * k / points;
    whole[j] = cexp(z);
    midway[j] = cexp(z / 2);
    kick[j] = weight * phi(1, z / 2) / 2;
    first[j] = weight * (phi(1, z) - 3 * phi(2, z) + 4 * phi(3, z));
    middle[j] = weight * (2 * phi(2, z) - 4 * phi(3, z));
    last[j] = weight * (4 * phi(3, z) - phi(2, z));
  }
  for (int j = 0; j < points; j++) values[j] = soliton(j, 0) / points;
  fftw_execute(to_modes);
}

static void term(fftw_complex *out) {
  fftw_execute(to_nodes);
  for (int j = 0; j < points; j++) values[j] *= values[j];
  fftw_execute_dft_r2c(to_modes, values, out);
}

static void load_state(void) {
  for (int j = 0; j < count; j++) input[j] = state[j];
}

static void step(void) {
  load_state();
  term(n1);
  for (int j = 0; j < count; j++) input[j] = stage[j] = midway[j] * state[j] + kick[j] * n1[j];
  term(n2);
  for (int j = 0; j < count; j++) input[j] = midway[j] * state[j] + kick[j] * n2[j];
  term(n3);
  for (int j = 0; j < count; j++) input[j] = midway[j] * stage[j] + kick[j] * (2 * n3[j] - n1[j]);
  term(n4);
  for (int j = 0; j < count; j++)
    state[j] = whole[j] * state[j] + first[j] * n1[j] + middle[j] * (n2[j] + n3[j]) + last[j] * n4[j];
}

int main(int argc, char **argv) {
  if (argc != 4) {
    fputs("Usage: kdv_etdrk4 POINTS STEPS REPEATS\n", stderr);
    return EXIT_FAILURE;
  }
  const int steps = atoi(argv[2]), repeats = atoi(argv[3]);
  points = atoi(argv[1]);
  count = points / 2 + 1;
  prepare();

  double best = INFINITY, error = 0;
  for (int repeat = 0; repeat < repeats; repeat++) {
    const double started = now();
    for (int done = 0; done < steps; done++) step();
    best = fmin(best, now() - started);
  }
  load_state();
  fftw_execute(to_nodes);
  for (int j = 0; j < points; j++) error = fmax(error, fabs(values[j] - soliton(j, DT * steps * repeats)));
  printf("{\"microseconds\": %g, \"error\": %g}\n", best / steps, error);
}
