package org.fermitrap.check.run;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A small path-integral Monte Carlo: three particles in a trap of one dimension, with 8 beads. It can have a planted
 * bug: none, no-exchange or half-potential.
 */
final class PathIntegral {
    private static final int PARTICLES = 3;
    private static final int BEADS = 8;

    private static final int SWEEPS_A_ROW = 5;

    /** The even permutations come first, and the identity before all. */
    private static final int[][] PERMUTATIONS = {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {1, 0, 2}, {0, 2, 1}, {2, 1, 0}};

    private final double[][] paths = new double[PARTICLES][BEADS];
    private final Random random;
    private final int permutations;
    private final double spring;
    private final double beta;

    private PathIntegral(String bug, double beta, long seed) {
        this.beta = beta;
        if (!List.of("none", "no-exchange", "half-potential").contains(bug)) {
            throw new IllegalArgumentException("no such bug: " + bug);
        }
        random = new Random(seed);
        permutations = bug.equals("no-exchange") ? 1 : PERMUTATIONS.length;
        spring = bug.equals("half-potential") ? 0.5 : 1;
        // Far from equilibrium, so that there is a transient.
        for (int i = 0; i < PARTICLES; i++) {
            Arrays.fill(paths[i], 8.0 * (i - 1));
        }
    }

    /** It samples bosons, and the sign reweights them to fermions. K comes from the springs, and suits bosons only. */
    static String run(String bug, double beta, int rows, long seed) {
        PathIntegral gas = new PathIntegral(bug, beta, seed);
        StringBuilder text = new StringBuilder("step K V sign\n");
        for (int row = 0; row < rows; row++) {
            for (int sweep = 0; sweep < SWEEPS_A_ROW; sweep++) {
                gas.sweep();
            }
            double[] closing = gas.closing();
            double kinetic = PARTICLES * BEADS / (2 * beta) - (gas.innerSprings() + closing[2] / closing[0]) / beta;
            text.append(row + " " + (float) kinetic + " " + (float) gas.potential() + " "
                    + (float) (closing[1] / closing[0]) + "\n");
        }
        return text.toString();
    }

    private void sweep() {
        double action = action();
        for (double[] path : paths) {
            // Each bead alone, and then the whole path.
            for (int move = 0; move <= BEADS; move++) {
                double[] before = path.clone();
                double shift = (move < BEADS ? 1.2 : 3) * (random.nextDouble() - 0.5);
                for (int bead = move % BEADS; bead < Math.min(move + 1, BEADS); bead++) {
                    path[bead] += shift;
                }
                double trial = action();
                if (random.nextDouble() < StrictMath.exp(action - trial)) {
                    action = trial;
                } else {
                    System.arraycopy(before, 0, path, 0, BEADS);
                }
            }
        }
    }

    private double action() {
        return innerSprings() + beta * potential() - StrictMath.log(closing()[0]);
    }

    private double link(double from, double to) {
        return (from - to) * (from - to) * BEADS / (2 * beta);
    }

    private double innerSprings() {
        double sum = 0;
        for (double[] path : paths) {
            for (int bead = 1; bead < BEADS; bead++) {
                sum += link(path[bead - 1], path[bead]);
            }
        }
        return sum;
    }

    private double potential() {
        double sum = 0;
        for (double[] path : paths) {
            for (double x : path) {
                sum += spring * x * x / 2;
            }
        }
        return sum / BEADS;
    }

    /**
     * Over the ways to close the paths: the sum of their weights, that with their signs, and that with their actions.
     */
    private double[] closing() {
        double[] sums = new double[3];
        for (int p = 0; p < permutations; p++) {
            double links = 0;
            for (int i = 0; i < PARTICLES; i++) {
                links += link(paths[i][BEADS - 1], paths[PERMUTATIONS[p][i]][0]);
            }
            double weight = StrictMath.exp(-links);
            sums[0] += weight;
            sums[1] += p < 3 ? weight : -weight;
            sums[2] += links * weight;
        }
        return sums;
    }
}
