package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A path-integral Monte Carlo of three free fermions in a periodic cube, with two slices, which is exact. It moves
 * the beads and the permutation of bosons, and weights by the sign. It can have a planted bug: none, stale-sign (the
 * sign is updated only every hundred sweeps), or g-norm (g tends to 1).
 */
final class FreeFermions {
    static final String MODEL = " -n 3 --box 4 --beta 1 --bin-width 0.25";

    private static final int PARTICLES = 3;
    private static final double SIDE = 4;
    private static final double TAU = 0.5;
    private static final double WIDTH = 0.25;
    private static final int BINS = 8;

    /** A wave of each of the first three shells. */
    private static final int[][] WAVES = {{1, 0, 0}, {0, 1, -1}, {1, 1, 1}};

    private final double[][][] slices = new double[2][PARTICLES][3];
    private final int[] next = {0, 1, 2};
    private final Random random;
    private final String bug;

    private FreeFermions(String bug, long seed) {
        this.bug = bug;
        random = new Random(seed);
    }

    /** Each row is the mean of some sweeps. */
    static Map<String, double[]> run(String bug, int rows, int sweeps, long seed) {
        FreeFermions gas = new FreeFermions(bug, seed);
        List<String> names = new ArrayList<>(List.of("sign", "itcf(shell=1,lag=0.5)*sign"));
        IntStream.rangeClosed(1, WAVES.length).forEach(shell -> names.add("structure(shell=" + shell + ")*sign"));
        IntStream.range(0, BINS).forEach(bin -> names.add("g(r=" + (bin + 0.5) * WIDTH + ")*sign"));
        Map<String, double[]> columns = new LinkedHashMap<>();
        names.forEach(name -> columns.put(name, new double[rows]));
        int sign = 1;
        for (int step = 0; step < rows * sweeps; step++) {
            gas.sweep();
            sign = bug.equals("stale-sign") && step % 100 > 0 ? sign : gas.sign();
            double[] values = gas.measure();
            for (int i = 0; i < values.length; i++) {
                columns.get(names.get(i))[step / sweeps] += sign * values[i] / sweeps;
            }
        }
        return columns;
    }

    private double link(double[] from, double[] to) {
        double weight = 1;
        for (int axis = 0; axis < 3; axis++) {
            double direct = Math.abs(from[axis] - to[axis]);
            // A third image is at least a side away, and weighs under 2e-7.
            weight *= spring(direct) + spring(SIDE - direct);
        }
        return weight;
    }

    private static double spring(double length) {
        return StrictMath.exp(-length * length / (2 * TAU));
    }

    /** Of the two links of one bead. */
    private double weight(int slice, int particle) {
        int last = slice == 1 ? particle : next[0] == particle ? 0 : next[1] == particle ? 1 : 2;
        return link(slices[0][particle], slices[1][particle]) * closing(last);
    }

    private double closing(int particle) {
        return link(slices[1][particle], slices[0][next[particle]]);
    }

    private void sweep() {
        for (int bead = 0; bead < 2 * PARTICLES; bead++) {
            double[] position = slices[bead % 2][bead / 2];
            double[] before = position.clone();
            double old = weight(bead % 2, bead / 2);
            for (int axis = 0; axis < 3; axis++) {
                position[axis] = (position[axis] + SIDE + 1.6 * (random.nextDouble() - 0.5)) % SIDE;
            }
            if (random.nextDouble() * old > weight(bead % 2, bead / 2)) {
                System.arraycopy(before, 0, position, 0, 3);
            }
        }
        int one = random.nextInt(PARTICLES);
        int other = (one + 1) % PARTICLES;
        double old = closing(one) * closing(other);
        swap(one, other);
        if (random.nextDouble() * old > closing(one) * closing(other)) {
            swap(one, other);
        }
    }

    private void swap(int one, int other) {
        int kept = next[one];
        next[one] = next[other];
        next[other] = kept;
    }

    private int sign() {
        long alone = IntStream.range(0, PARTICLES).filter(i -> next[i] == i).count();
        return alone == 1 ? -1 : 1;
    }

    /** In the order of the columns, without the sign. */
    private double[] measure() {
        double[] values = new double[2 + WAVES.length + BINS];
        values[0] = 1;
        values[1] = correlation(WAVES[0], slices[1]);
        for (int shell = 0; shell < WAVES.length; shell++) {
            values[2 + shell] = correlation(WAVES[shell], slices[0]);
        }
        for (int i = 0; i < PARTICLES; i++) {
            double square = 0;
            for (int axis = 0; axis < 3; axis++) {
                square += Math.pow(
                        Math.IEEEremainder(slices[0][i][axis] - slices[0][(i + 1) % PARTICLES][axis], SIDE), 2);
            }
            int bin = (int) (Math.sqrt(square) / WIDTH);
            if (bin < BINS) {
                double shell = 4 * Math.PI * Math.pow(WIDTH, 3) * (bin * bin + bin + 1.0 / 3);
                int others = bug.equals("g-norm") ? PARTICLES - 1 : PARTICLES;
                values[2 + WAVES.length + bin] += 2 * Math.pow(SIDE, 3) / (PARTICLES * others * shell);
            }
        }
        return values;
    }

    private double correlation(int[] wave, double[][] later) {
        double sum = 0;
        for (double[] from : slices[0]) {
            for (double[] to : later) {
                double phase = 0;
                for (int axis = 0; axis < 3; axis++) {
                    phase += 2 * Math.PI * wave[axis] * (to[axis] - from[axis]) / SIDE;
                }
                sum += StrictMath.cos(phase);
            }
        }
        return sum / PARTICLES;
    }
}
