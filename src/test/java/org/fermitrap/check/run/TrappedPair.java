package org.fermitrap.check.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.stats.Blocks;
import org.fermitrap.stats.Noise;
import org.fermitrap.stats.Significance;

/**
 * Real counts of two particles in a trap of three dimensions at β = 2, in exact time. Their centre and their distance
 * are Gaussian, and an exchange narrows the latter and gives the sign −1. The mean sign is 0.39.
 *
 * @param quantity density or pair
 * @param bins over the radii up to 6, where the last few are never hit
 * @param tau the correlation time of each coordinate
 * @param stretch a factor on all positions, which is a bug unless it is 1
 */
record TrappedPair(boolean fermions, String quantity, int bins, double tau, double stretch) {
    private static final double TANH = Math.tanh(1);
    private static final double FARTHEST = 6;

    Map<String, String> options() {
        return Map.of(
                "particles",
                "2",
                "beta",
                "2",
                "statistics",
                fermions ? "fermi" : "boltzmann",
                "bin-width",
                "" + width());
    }

    String flags() {
        return options().entrySet().stream()
                .map(option -> " --" + option.getKey() + " " + option.getValue())
                .collect(Collectors.joining());
    }

    private double width() {
        return FARTHEST / bins;
    }

    String name(int bin) {
        return quantity + "(r=" + (float) ((bin + 0.5) * width()) + ")" + (fermions ? "*sign" : "");
    }

    /** Each row is the mean of a block of steps. */
    Map<String, double[]> columns(int rows, int block, Random random) {
        int steps = rows * block;
        double[][] noise = new double[7][];
        Arrays.setAll(noise, axis -> Noise.PLAIN.series(random, steps, tau));
        double exchanged = Math.pow(TANH, 3) / (1 + Math.pow(TANH, 3));
        double edge = Significance.sigmas(2 * exchanged);
        double[] signs =
                Arrays.stream(noise[6]).map(z -> fermions && z > edge ? -1 : 1).toArray();
        double[][] counts = new double[bins][rows];
        for (int step = 0; step < steps; step++) {
            for (int side : new int[] {-1, 1}) {
                double square = 0;
                for (int axis = 0; axis < 3; axis++) {
                    double centre = noise[axis][step] / Math.sqrt(4 * TANH);
                    double half = noise[3 + axis][step] * Math.sqrt((signs[step] > 0 ? 1 / TANH : TANH) / 4);
                    square += Math.pow(quantity.equals("pair") ? 2 * half : centre + side * half, 2);
                }
                int bin = (int) (stretch * Math.sqrt(square) / width());
                if (bin < bins) {
                    double shell = 4 * Math.PI * Math.pow(width(), 3) * (bin * bin + bin + 1.0 / 3);
                    counts[bin][step / block] += signs[step] / shell / block / (quantity.equals("pair") ? 2 : 1);
                }
            }
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        IntStream.range(0, bins).forEach(bin -> columns.put(name(bin), counts[bin]));
        if (fermions) {
            columns.put("sign", Blocks.means(signs, block));
        }
        return columns;
    }

    static String text(Map<String, double[]> columns) {
        return String.join(" ", columns.keySet()) + "\n"
                + IntStream.range(0, columns.values().iterator().next().length)
                        .mapToObj(row -> columns.values().stream()
                                .map(column -> Float.toString((float) column[row]))
                                .collect(Collectors.joining(" ", "", "\n")))
                        .collect(Collectors.joining());
    }
}
