package org.fermitrap.check.run;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;

/** Made-up runs of one particle in one dimension at β = 1, where K = V = coth(1/2)/4. */
final class Runs {
    static final String MODEL = " -n 1 --dim 1 --beta 1";
    static final double HALF = 0.25 / Math.tanh(0.5);

    private Runs() {}

    /** With a column of steps, and then the cells that a row makes from its number and a source of noise. */
    static String of(String names, int rows, long seed, BiFunction<Integer, Random, double[]> cells) {
        Random random = new Random(seed);
        return "step " + names + "\n"
                + IntStream.range(0, rows)
                        .mapToObj(row -> Arrays.stream(cells.apply(row, random))
                                .mapToObj(cell -> " " + (float) cell)
                                .collect(Collectors.joining("", "" + row, "\n")))
                        .collect(Collectors.joining());
    }

    static double[] cells(double... values) {
        return values;
    }

    static Run series(String run, String options, Object... more) {
        return Run.fed(run, "series - --format csv " + options, more);
    }
}
