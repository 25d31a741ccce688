package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often the numbers mislead, in simulated tables. With -Dcalibration.scale=80 it gives the rates in the manual. */
class ReadingCalibrationTest {
    private static final int TABLES = 25 * Integer.getInteger("calibration.scale", 1);

    /** The promise is under 1%. A small run gets 2.5 standard deviations of the count to spare. */
    private static void assertRare(String what, long count, long tables) {
        System.out.printf("%s: %d of %d%n", what, count, tables);
        assertThat((double) count)
                .as(what)
                .isLessThan(tables / 100.0 + (TABLES > 50 ? 0 : 2.5 * Math.sqrt(tables / 100.0)));
    }

    private static SimulatedTable rightTable(long seed) {
        return new SimulatedTable(seed).withPoint("N", "beta").withResult("E", "U", false, "dE");
    }

    @Test
    void aWrongResultUnderAMeaninglessNameRarelyPasses() {
        long passed = IntStream.range(0, TABLES)
                .mapToObj(ReadingCalibrationTest::rightTable)
                .map(table -> table.withResult("", table.pick(SimulatedTable.QUANTITIES), true, null))
                .filter(table -> table.compare().status() == 0)
                .count();

        assertRare("wrong results that pass", passed, TABLES);
    }

    @Test
    void harmlessColumnsRarelyBlockARightTable() {
        long blocked = IntStream.range(0, TABLES)
                .mapToObj(seed -> rightTable(-seed))
                .filter(table -> {
                    SimulatedTable.HARMLESS.forEach(table::withHarmless);
                    return table.compare().status() == 2;
                })
                .count();

        assertRare("right tables that six harmless columns block", blocked, TABLES);
    }

    @ParameterizedTest
    @CsvSource({"false,90", "true,70"})
    void aRemedyIsRarelyAnotherReadingThanTheTrueOne(boolean wrong, int leastPercent) {
        int offered = 0;
        int untrue = 0;
        int complete = 0;
        for (int seed = 0; seed < TABLES; seed++) {
            SimulatedTable table = new SimulatedTable(seed + (wrong ? 1L << 40 : 1L << 41));
            table.withPoint(table.pick(List.of("N", "")), "")
                    .withResult(
                            "",
                            table.pick(SimulatedTable.QUANTITIES),
                            wrong,
                            table.pick(Arrays.asList("", "", "", wrong ? null : "")));
            table.withHarmless(table.pick(SimulatedTable.HARMLESS)).withHarmless(table.pick(SimulatedTable.HARMLESS));
            Run run = table.compare().exits(2);
            List<String[]> pairs = run.remedy().stream()
                    .filter(word -> word.contains("="))
                    .map(pair -> pair.split("="))
                    .toList();
            offered += pairs.isEmpty() ? 0 : 1;
            untrue += pairs.stream()
                            .allMatch(pair -> table.truth.get(pair[0]).equals(pair[1].replaceFirst(".*_err", "error")))
                    ? 0
                    : 1;
            complete += !pairs.isEmpty()
                            && Run.fed(
                                                    table.text(),
                                                    "compare - " + table.model,
                                                    run.remedy().toArray())
                                            .status()
                                    == (wrong ? 1 : 0)
                    ? 1
                    : 0;
        }

        System.out.printf(
                "%s tables whose remedy gives their verdict: %d of %d%n", wrong ? "wrong" : "right", complete, TABLES);
        assertRare("remedies that are not the true reading", untrue, offered);
        assertThat(100 * complete).isGreaterThanOrEqualTo(leastPercent * TABLES);
    }

    @Test
    void aTableWithNoResultRarelyGetsARemedy() {
        long offered = IntStream.range(0, TABLES)
                .mapToObj(seed -> new SimulatedTable(seed + (1L << 42)).withPoint("N", ""))
                .filter(table -> {
                    SimulatedTable.HARMLESS.forEach(table::withHarmless);
                    return !table.compare().exits(2).remedy().isEmpty();
                })
                .count();

        assertRare("tables of harmless columns alone that get a remedy", offered, TABLES);
    }
}
