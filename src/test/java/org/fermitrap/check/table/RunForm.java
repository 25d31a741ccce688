package org.fermitrap.check.table;

import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The supported ways to write a run of one particle in one dimension, with one bead at β = 1. It has K = V = 1/2. */
enum RunForm {
    ALIGNED("step potential\n", "%d %s", "", ""),
    COMMENTED("# a run\n# step K V\n", "  %d  %3$s  %2$s", "", ""),
    CSV("step,V,K\n", "%d,%s,%s", "", ""),
    SEMICOLONS("V;K\n", "%2$s;%3$s", "", ""),
    TABS("sweep\tpotential\tphase\n", "%d\t%s\tproduction", "done\n", " --map phase=ignore"),
    ONE_COLUMN("potential\n", "%2$s", "", ""),
    NO_HEADER("", "%d %s", "", " --columns step,V"),
    I_PI("# column 1 --> step\n# column 2 --> potential\n", "%d %s", "", ""),
    PIMD_B("step kinetic potential virial\n", "%d %3$s %2$s %3$s", "", ""),
    PIMC("# PIMCID: abc\n# V E\n", "%2$s %4$s", "", ""),
    LAMMPS("LAMMPS (29 Sep 2021)\nunits lj\nStep PotEng\n", "%d %s", "Loop time of 1.5 on 1 procs\n", "");

    static final int ROWS = 200;

    private final String head;
    private final String row;
    private final String foot;
    final String command;

    RunForm(String head, String row, String foot, String options) {
        this.head = head;
        this.row = row;
        this.foot = foot;
        command = "series - -n 1 --dim 1 --beta 1 --beads 1 --xi 0 --format csv" + options;
    }

    /** One row, whose V is too large by a factor. */
    String row(int step, double factor, Random random) {
        DoubleFunction<String> noisy = mean -> String.format(Locale.ROOT, "%.6f", mean + random.nextGaussian() / 20);
        return row.formatted(step, noisy.apply(factor / 2), noisy.apply(0.5), noisy.apply(1));
    }

    String write(IntFunction<String> rows) {
        return IntStream.range(0, ROWS).mapToObj(rows).collect(Collectors.joining("\n", head, "\n" + foot));
    }
}
