package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How often the numbers mislead, in simulated tables. With -Dcalibration.scale=7 it gives the rates in the manual. */
class ReadingCalibrationTest {
    /** So many that a true rate of 4% fails 19 times in 20, and the promised 1% passes as often. */
    private static final int TABLES = 300 * Integer.getInteger("calibration.scale", 1);

    /** The promise is under 1%. The smallest run gets two standard deviations of the count to spare. */
    private static void assertRare(String what, long count, long tables) {
        System.out.printf("%s: %d of %d%n", what, count, tables);
        assertThat((double) count)
                .as(what)
                .isLessThan(tables / 100.0 + (TABLES > 1000 ? 0 : 2 * Math.sqrt(tables / 100.0)));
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

    /** A column that is far off may be anything. Under a name that we know it is that, and else it is named. */
    @ParameterizedTest
    @CsvSource({"0.1,0.4", "0.4,0.9"})
    void aResultThatIsFarOffIsBlockedOrNamed(double least, double most) {
        int passed = 0;
        for (int seed = 0; seed < TABLES / 5; seed++) {
            rightTable(seed)
                    .withErrors(least, most)
                    .withResult("E_pimc", "U", true, null)
                    .compare()
                    .exits(2);
            SimulatedTable table = rightTable(seed).withErrors(least, most);
            Run run = table.withResult("mine", table.pick(SimulatedTable.QUANTITIES), true, null)
                    .compare();
            passed += run.status() == 0 ? 1 : 0;
            assertThat(run.err()).containsPattern(run.status() == 0 ? "not checked: mine\n" : "'mine' was not checked");
            assertThat(run.remedy()).isEmpty();
        }
        System.out.printf("results off by %s to %s that pass: %d of %d%n", least, most, passed, TABLES / 5);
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
    @ValueSource(booleans = {false, true})
    void aRemedyIsRarelyAnotherReadingThanTheTrueOne(boolean wrong) {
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
                                    == 0
                    ? 1
                    : 0;
        }

        assertThat(complete).as("remedies that pass").isEqualTo(offered);
        if (wrong) {
            assertRare("wrong tables that get a remedy", offered, TABLES);
        } else {
            System.out.printf("right tables that get a remedy: %d of %d%n", offered, TABLES);
            assertRare("remedies that are not the true reading", untrue, offered);
            assertThat(100 * offered).isGreaterThanOrEqualTo(90 * TABLES);
        }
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
