/* Baseline: U at each beta in a file, all in one process.
 * Usage: arb_sweep N DIGITS FILE [bose]
 * Each point starts from the precision that its cancellation needs, as in arb_energy.c.
 * Bosons have none, and start from two words, for which Arb has its fastest products. */
#define main arb_energy_main
#include "arb_energy.c"
#undef main

static void print_energy(slong count, const char *beta, slong digits) {
    slong wanted = digits * 3.33 + 8;
    slong bits = bosons ? 128 + FLINT_MAX(0, wanted - 108) : wanted + 64 + atof(beta) * ground_quanta(count) / M_LN2;
    arb_t u;
    arb_init(u);
    energy(u, count, beta, bits);
    while (arb_rel_accuracy_bits(u) < wanted) {
        bits += bits / 2;
        energy(u, count, beta, bits);
    }
    arb_printn(u, digits, ARB_STR_NO_RADIUS);
    puts("");
    arb_clear(u);
}

int main(int argc, char **argv) {
    if (argc < 4 || !freopen(argv[3], "r", stdin)) return 2;
    bosons = argc > 4;
    char beta[64];
    while (scanf("%63s", beta) == 1) print_energy(atol(argv[1]), beta, atol(argv[2]));
    return 0;
}
