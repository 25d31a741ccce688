/* The textbook recurrence for N fermions in a three-dimensional trap. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    int particles = atoi(argv[1]);
    double beta = atof(argv[2]), z[particles + 1], slope[particles + 1];
    z[0] = 1;
    slope[0] = 0;
    for (int n = 1; n <= particles; n++) {
        z[n] = slope[n] = 0;
        for (int k = 1; k <= n; k++) {
            double term = (k % 2 ? 1 : -1) * pow(2 * sinh(k * beta / 2), -3) / n;
            z[n] += term * z[n - k];
            slope[n] += term * (slope[n - k] + 1.5 * k / tanh(k * beta / 2) * z[n - k]);
        }
    }
    printf("%.17g\n", slope[particles] / z[particles]);
}
