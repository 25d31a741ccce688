package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.run.RunFile;
import org.fermitrap.input.text.ArrayColumn;
import org.fermitrap.input.text.ArrayTable;
import org.fermitrap.request.Options;
import org.fermitrap.stats.Sampling;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Histograms of real counts. With -Dcalibration.scale=60 it gives the rates in the manual. */
class RawHistogramCalibrationTest {
    private static final int RUNS = 5 * Integer.getInteger("calibration.scale", 1);

    /** With no advice, which takes longer than the verdict. */
    private static RunExamination examine(TrappedPair pair, int rows, int block, int seed) {
        Map<String, ArrayColumn> columns = new LinkedHashMap<>();
        pair.columns(rows, block, new Random(new SplittableRandom(seed).nextLong()))
                .forEach((name, values) -> columns.put(name, new ArrayColumn(values)));
        Options options = new Options(pair.options());
        RunExamination examination = new RunExamination(
                new RunExamination.Request(
                        Optional.empty(),
                        false,
                        Tolerance.of(options),
                        Optional.empty(),
                        block > 1 ? Sampling.INDEPENDENT : Sampling.CHAIN,
                        true,
                        false,
                        new Budget(60)),
                ReadingOptions.of(options, List.of()),
                (run, point) -> {});
        examination.read(List.of(RunFile.ofArrays("run", new ArrayTable(columns))));
        return examination;
    }

    private static double count(List<Status> verdicts, Status status) {
        return verdicts.stream().filter(status::equals).count();
    }

    /** The promised rate, with 2.5 standard deviations of the count to spare. */
    private static double atMost(double rate, int runs) {
        return rate * runs + 2.5 * Math.sqrt(rate * runs);
    }

    @ParameterizedTest
    @CsvSource({
        "false,density,24,1,3000,1",
        "false,density,24,10,10000,1",
        "false,density,150,1,3000,1",
        "true,density,24,1,20000,1",
        "true,pair,24,5,50000,1",
        "false,density,24,5,8,5000",
        "true,density,24,5,40,2000"
    })
    void rightHistogramsPassAndAStretchIsCaught(
            boolean fermions, String quantity, int bins, double tau, int rows, int block) {
        List<Status> right = new ArrayList<>();
        List<Double> pulls = new ArrayList<>();
        for (int seed = 0; seed < RUNS; seed++) {
            RunExamination run = examine(new TrappedPair(fermions, quantity, bins, tau, 1), rows, block, seed);
            right.add(run.verdict().status());
            run.findings().stream()
                    .filter(row -> row.source().isBin() && row.status(run.sigmas()) != Status.INCONCLUSIVE)
                    .forEach(row -> pulls.add(row.estimate().sigmas()));
        }
        List<Status> wrong = IntStream.range(0, RUNS / 5)
                .mapToObj(seed -> examine(new TrappedPair(fermions, quantity, bins, tau, 1.1), rows, block, seed)
                        .verdict()
                        .status())
                .toList();
        double outside = pulls.stream().filter(pull -> Math.abs(pull) > 2).count();
        System.out.printf(
                "| %s | %s | %d | %.0f | %d x %d | %.1f | %.1f%% | %.0f | %.0f | %.0f | %.0f |%n",
                fermions,
                quantity,
                bins,
                tau,
                rows,
                block,
                (double) pulls.size() / RUNS,
                100 * outside / pulls.size(),
                count(right, Status.INCONCLUSIVE),
                count(right, Status.FAIL),
                count(wrong, Status.FAIL),
                count(wrong, Status.OK));
        assertThat(count(right, Status.FAIL)).isLessThan(atMost(0.002, RUNS));
        assertThat(count(right, Status.INCONCLUSIVE)).isLessThan(atMost(0.05, RUNS));
        assertThat(outside).isLessThan(atMost(0.06, pulls.size()));
        assertThat(count(wrong, Status.OK)).isLessThan(atMost(0.05, wrong.size()));
    }

    /** The noise of the counts hides from each bin that the rows hang together. */
    @ParameterizedTest
    @CsvSource({"200,2000,1", "100,100,10"})
    void aRunOfAFewCorrelationTimesIsNotDecided(double tau, int rows, int block) {
        List<Status> verdicts = IntStream.range(0, RUNS)
                .mapToObj(seed -> examine(new TrappedPair(false, "density", 24, tau, 1), rows, block, seed)
                        .verdict()
                        .status())
                .toList();
        System.out.printf(
                "| %.0f | %d x %d | %.0f pass | %.0f fail |%n",
                tau, rows, block, count(verdicts, Status.OK), count(verdicts, Status.FAIL));
        assertThat(RUNS - count(verdicts, Status.INCONCLUSIVE)).isLessThan(atMost(0.02, RUNS));
    }
}
