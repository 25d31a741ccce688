package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated tables with a known truth. With -Dcalibration.scale=40 it gives the rates in the manual. */
class CalibrationTest {
    private static final int SCALE = Integer.getInteger("calibration.scale", 1);

    private record Exact(int particles, String beta, double energy) {}

    private static List<Exact> exact(String request) {
        Run run = Run.of("thermo -q U --format csv " + request).exits(0);
        List<String> particles = run.column("N");
        List<String> betas = run.column("beta");
        List<Double> energies = run.numbers("U");
        return IntStream.range(0, betas.size())
                .mapToObj(i -> new Exact(Integer.parseInt(particles.get(i)), betas.get(i), energies.get(i)))
                .toList();
    }

    private static String row(Exact point, double... numbers) {
        return point.particles() + "," + point.beta()
                + Arrays.stream(numbers)
                        .mapToObj(number -> "," + (float) number)
                        .collect(Collectors.joining()) + "\n";
    }

    /** At a true rate of 1 in 500, more failures than this have a chance under 1%. */
    private static long allowedFailures(int tables) {
        return (long) (tables / 500.0 + 2.5 * Math.sqrt(tables / 500.0));
    }

    @ParameterizedTest
    @CsvSource({"1,0,500", "10,0,300", "10,5,200", "100,0,75", "3000,0,6"})
    void aRightTableRarelyFails(int rows, int blocks, int tables) {
        List<Exact> points = exact("-n 2,3 --beta 0.5..3:10");
        Random random = new Random(rows + blocks);
        int failed = 0;
        for (int table = 0; table < tables * SCALE; table++) {
            StringBuilder text = new StringBuilder("N,beta,E,dE,E/N,err\n");
            for (int i = 0; i < rows; i++) {
                Exact point = points.get(random.nextInt(points.size()));
                double bar = 0.002 * point.energy() * (0.5 + random.nextDouble());
                double value = point.energy() + bar * random.nextGaussian();
                // A bar from a few blocks is itself a random number.
                double seen = blocks == 0
                        ? bar
                        : bar
                                * Math.sqrt(DoubleStream.generate(random::nextGaussian)
                                        .limit(blocks - 1L)
                                        .map(z -> z * z)
                                        .average()
                                        .orElseThrow());
                text.append(row(point, value, seen, value / point.particles(), seen / point.particles()));
            }
            failed += Run.fed(text.toString(), "compare - --format csv" + (blocks == 0 ? "" : " --blocks " + blocks))
                                    .status()
                            == 0
                    ? 0
                    : 1;
        }
        System.out.printf("%d rows, %d blocks: %d of %d right tables fail%n", rows, blocks, failed, tables * SCALE);
        assertThat((long) failed).isLessThanOrEqualTo(allowedFailures(tables * SCALE));
    }

    @ParameterizedTest
    @CsvSource({"1,0.002,100", "2,0.002,50", "3,0.002,35", "10,0.002,10", "1,0,100"})
    void aRandomErrorRarelyGetsAHint(int rows, double relativeBar, int tables) {
        List<Exact> points = exact("-n 2..10 --beta 0.2..4:30:log");
        Random random = new Random(rows);
        List<String> hints = new ArrayList<>();
        for (int table = 0; table < tables * SCALE; table++) {
            StringBuilder text = new StringBuilder("N,beta,E,err\n");
            for (int i = 0; i < rows; i++) {
                Exact point = points.get(random.nextInt(points.size()));
                double error = (0.015 + 0.085 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
                text.append(point.particles() + "," + point.beta() + ","
                        + new BigDecimal(point.energy() * (1 + error), new MathContext(7)) + ","
                        + (float) (relativeBar * point.energy()) + "\n");
            }
            Run run = Run.fed(text.toString(), "compare - --format csv");
            // Once in thousands of short tables, each bar happens to equal its relative deviation, and that is refused.
            if (!run.err().contains("just its deviation")) {
                hints.addAll(run.exits(1).column("hint"));
            }
        }
        long given = hints.stream().filter(hint -> !hint.isEmpty()).count();
        System.out.printf(
                "%d rows, bars of %s: %d of %d random errors get a hint%n", rows, relativeBar, given, hints.size());
        assertThat(given).isLessThanOrEqualTo(hints.size() / 50);
    }

    @ParameterizedTest
    @CsvSource({"1,0.0001,80", "1,0.002,20", "5,0.002,85"})
    void aRealMistakeIsNamed(int rows, double relativeBar, int leastPercent) {
        Map<String, String> mistakes = new TreeMap<>(Map.of(
                "--xi 1",
                "bosons",
                "--xi 0",
                "no exchange",
                "--dim 2",
                "d = 2",
                "--omega 0.7071068",
                "half its weight"));
        Random random = new Random(rows);
        int failed = 0;
        int named = 0;
        for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
            List<Exact> points = exact("-n 3..10 --beta 1..4:10 " + mistake.getKey());
            for (int table = 0; table < 5 * SCALE; table++) {
                StringBuilder text = new StringBuilder("N,beta,E,err\n");
                for (int i = 0; i < rows; i++) {
                    Exact point = points.get(random.nextInt(points.size()));
                    text.append(row(
                            point,
                            point.energy() * (1 + relativeBar * random.nextGaussian()),
                            relativeBar * point.energy()));
                }
                Run run = Run.fed(text.toString(), "compare - --format csv");
                failed += run.status() == 1 ? 1 : 0;
                named += run.column("hint").stream().anyMatch(hint -> hint.contains(mistake.getValue())) ? 1 : 0;
            }
        }
        System.out.printf("%d rows, bars of %s: %d of %d mistakes are named%n", rows, relativeBar, named, failed);
        int tables = 5 * SCALE * mistakes.size();
        assertThat(failed).as("tables that fail").isEqualTo(tables);
        assertThat(100 * named).isGreaterThanOrEqualTo(leastPercent * tables);
    }

    @Test
    void aFewBeadsAreNamedBySeveralRowsTogether() {
        String table = exact("-n 4 --beta 2,3,4,5 --beads 8").stream()
                .map(point -> row(point, point.energy() * 1.0002, 0.0005 * point.energy()))
                .collect(Collectors.joining());
        assertThat(Run.fed("N,beta,E,err\n" + table, "compare - --format csv")
                        .exits(1)
                        .column("hint"))
                .allMatch(hint -> hint.contains("with 8 beads"));
    }
}
