package org.fermitrap.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Times {@code series} on long runs of nine columns, beside numpy reading the columns that it uses, and all. */
public final class LongRuns {
    private static final Path RUN = Path.of("target/bench/run.dat");
    private static final Path LOADER = Path.of("target/bench/load.py");

    /** K and V of one particle in one dimension at β = 1. */
    private static final double HALF = 0.25 / Math.tanh(0.5);

    private LongRuns() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(
                LOADER,
                "import numpy, sys\n"
                        + "numpy.loadtxt(sys.argv[1], skiprows=1, usecols=(0, 1, 2, 5) if sys.argv[2:] else None)\n");
        String python = System.getenv().getOrDefault("PYTHON", "python3") + " " + LOADER + " " + RUN;
        String ours = "java -Xmx1g -jar target/fermitrap.jar series " + RUN + " -n 1 --dim 1 --beta 1";
        System.out.println("| rows | `series` | `loadtxt`, all columns | ratio | the four in use | ratio |");
        System.out.println("|---|---|---|---|---|---|");
        for (int rows : List.of(1_000_000, 3_000_000, 10_000_000)) {
            write(rows);
            List<List<Timed>> times = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (int round = 0; round < 3; round++) {
                times.get(0).add(Timed.run(ours));
                times.get(1).add(Timed.run(python));
                times.get(2).add(Timed.run(python + " used"));
            }
            List<Double> seconds =
                    times.stream().map(runs -> Timed.median(runs).seconds()).toList();
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.2f s | %.2f s | %.2f | %.2f s | %.2f |%n",
                    rows,
                    seconds.get(0),
                    seconds.get(1),
                    seconds.get(1) / seconds.get(0),
                    seconds.get(2),
                    seconds.get(2) / seconds.get(0));
        }
        Files.delete(RUN);
    }

    /** As pimd-b prints it, with AR(1) noise. */
    private static void write(int rows) throws IOException {
        Random random = new Random(1);
        double[] noise = new double[8];
        try (Writer out = Files.newBufferedWriter(RUN)) {
            out.write("step kinetic potential ext_pot int_pot virial temperature cl_kinetic cl_spring\n");
            for (int row = 0; row < rows; row++) {
                StringBuilder line = new StringBuilder(" ").append(row);
                for (int i = 0; i < noise.length; i++) {
                    noise[i] = 0.8 * noise[i] + 0.02 * random.nextGaussian();
                    String digits = Long.toString(Math.round((HALF + noise[i]) * 1e9));
                    line.append("   ").append(digits, 0, 1).append('.');
                    line.append(digits, 1, digits.length()).append("e-01");
                }
                out.append(line).append('\n');
            }
        }
    }
}
