/* Times GMP. Reads "operation milliseconds a b"; prints nanoseconds per call, and the result. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <gmp.h>

static mpz_t a, b, result;
static char *text;

static void add(void) { mpz_add(result, a, b); }
static void multiply(void) { mpz_mul(result, a, b); }
static void divide(void) { mpz_tdiv_q(result, a, b); }
static void root(void) { mpz_sqrt(result, a); }
static void gcd(void) { mpz_gcd(result, a, b); }
static void parse(void) { mpz_set_str(result, text, 10); }
static void print(void) { mpz_get_str(text, 10, a); }

static const struct {
  const char *name;
  void (*run)(void);
} operations[] = {
    {"add", add}, {"multiply", multiply}, {"divide", divide}, {"sqrt", root},
    {"gcd", gcd}, {"parse", parse},       {"print", print},
};

/* The quickest round, of rounds that double in length until the budget is spent. */
static double nanoseconds(void (*run)(void), double budget_ms) {
  const clock_t end = clock() + budget_ms * CLOCKS_PER_SEC / 1000;
  double best = 1e18;
  for (long repeats = 1; best == 1e18 || clock() < end; repeats *= 2) {
    const clock_t start = clock();
    for (long i = 0; i < repeats; i++) run();
    const double round = (clock() - start) * 1e9 / CLOCKS_PER_SEC;
    if (round > 1e6 && round / repeats < best) best = round / repeats;
  }
  return best;
}

int main(int argc, char **argv) {
  if (argc == 2 && strcmp(argv[1], "--version") == 0) return fputs(gmp_version, stdout) < 0;
  char name[16];
  double budget_ms;
  mpz_inits(a, b, result, NULL);
  if (gmp_scanf("%15s %lf %Zd %Zd", name, &budget_ms, a, b) != 4) return 2;
  text = mpz_get_str(malloc(mpz_sizeinbase(a, 10) + 2), 10, a);
  for (size_t i = 0; i < sizeof operations / sizeof *operations; i++) {
    if (strcmp(name, operations[i].name) != 0) continue;
    printf("%f ", nanoseconds(operations[i].run, budget_ms));
    if (operations[i].run == print) fputs(text, stdout);
    else mpz_out_str(stdout, 10, result);
    return 0;
  }
  return 2;
}
