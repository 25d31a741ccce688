package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every number of a file is checked, is part of a point or a setting, or is named in the last line. */
class AccountTest {
    private static final int SCALE = Integer.getInteger("calibration.scale", 1);
    private static final String TABLE = "beta E\n1 41.01104\n2 33.146396\n";

    private static void assertNonePasses(int files, Function<Random, GeneratedFile> planting) {
        assertThat(IntStream.range(0, files * SCALE)
                        .mapToObj(seed -> planting.apply(new Random(new SplittableRandom(seed).nextLong())))
                        // That word makes a value a reference, which is named and blocks nothing.
                        .filter(file -> !file.text().contains("exact"))
                        .filter(file -> !List.of(1, 2).contains(file.check().status()))
                        .map(GeneratedFile::text))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aWrongRowWithAnyTextNeverPasses(FileForm form) {
        assertNonePasses(100, random -> GeneratedFile.withWrongRow(form, random, line -> StrayText.in(line, random)));
    }

    @ParameterizedTest
    @EnumSource
    void norDoWrongRowsOfARun(RunForm form) {
        assertNonePasses(100, random -> GeneratedFile.withWrongRows(form, random));
    }

    @ParameterizedTest
    @CsvSource({"'%s\nsaved to 2 files',103", "'%s\n# it was 7.5 here',103", "%s # it was 7.5 here,102"})
    void theLastLineOfARunNamesItsOtherNumbers(String change, int line) {
        Random random = new Random(1);
        RunForm form = RunForm.ALIGNED;
        String run = form.write(step -> (step == 100 ? change : "%s").formatted(form.row(step, 1, random)));
        assertThat(Run.fed(run, form.command).exits(0).err()).endsWith("not checked: numbers on line " + line + "\n");
        Run.fed(run, form.command + " --strict").exits(change.contains("#") ? 0 : 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "label,N,beta,E\nfirst,10,1,41.01104\nbeta=2,10,2,99.1\nthird,10,3,31.453957",
                "beta E\n1 41.01104\n2 took too long and gave 99.1",
                "beta;E\n1;41,01104\nnot converged in this run 2;99,1",
                "beta,E\n1,41.01104\nnot,converged\n2,99.14639"
            })
    void norDoesOneThatIsPrintedOtherwise(String table) {
        Run.fed(table, "compare - -n 10").refuses("line ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            repeat it with 7 walkers   | numbers on line 4 | 2
            Finished after 12.5 s      | numbers on line 4 | 0
            '# it gave 99.1 before'    | numbers on line 4 | 0
            '# beta = 1, 2, 3'         | numbers on line 4 | 0
            seed = 7                   | seed              | 2
            """)
    void theLastLineNamesAllOtherNumbers(String line, String named, int strictExit) {
        String table = line.contains("beta") ? "\n\n\n" + line + "\n" + TABLE : TABLE + line;
        assertThat(Run.fed(table, "compare - -n 10").exits(0).out()).endsWith("; not checked: " + named + "\n");
        Run.fed(table, "compare - -n 10 --strict").exits(strictExit);
    }

    @Test
    void aSettingADateAndAWordNeedNoName() {
        String table = "run3 of 2026-01-02 with 10 fermions in 3D\nomega = 1\n" + TABLE;
        assertThat(Run.fed(table, "compare - --strict").exits(0).out()).endsWith(" values agree.\n");
    }

    @Test
    void aNumberInATextOfJsonIsNamedToo() {
        assertThat(Run.fed("{\"title\": \"10 fermions gave 99.1\"}\n{\"beta\": 1, \"U\": 41.01104}", "compare -")
                        .exits(0)
                        .out())
                .endsWith("not checked: numbers on line 1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"step=200 potential=9.5\n", "200 ９．５００００１ unstable\n", "200 nan"})
    void aLastRowInAnotherFormIsRefused(String row) {
        Random random = new Random(1);
        RunForm form = RunForm.ALIGNED;
        Run.fed(form.write(step -> form.row(step, 1, random)) + row, form.command)
                .refuses("line 202");
    }
}
