package org.fermitrap.check.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs are shell scripts and awk, which every machine that builds the project has. */
class ProbeTest {
    /** U of distinguishable particles in a trap is 3N/(2 tanh(β/2)). The script ends with this statement. */
    private static Run boltzmann(String options, String statement) {
        return Run.of(
                "probe --xi 0 " + options + " -- awk -v n={N} -v b={beta}",
                "BEGIN { u = 1.5 * n * (exp(b) + 1) / (exp(b) - 1); " + statement + " }");
    }

    private static final String PRINT = "printf \"%.15e\\n\", u";

    /** One that has ended but that nobody has waited for has no command line. */
    private static boolean isRunning(String word) {
        return ProcessHandle.allProcesses()
                .anyMatch(process -> process.info().commandLine().orElse("").endsWith("sleep " + word));
    }

    @Test
    void aRightProgramPasses() {
        Run run = boltzmann("-n 1..6 --beta 0.1..5:8:log --format csv", "print \"starting\"; " + PRINT + "; print \"\"")
                .exits(0);
        assertThat(run.out()).startsWith("N,beta,quantity,value,exact,digits,status,hint\n");
        assertThat(run.column("status")).hasSize(48).containsOnly("ok");
        assertThat(run.err()).endsWith("PASS: 48 of 48 points agree.\n");
    }

    @Test
    void aFailureIsShrunkNamedAndCanBeShownAgain(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(
                folder.resolve("my code.sh"),
                "awk -v n=$1 -v b=$2 'BEGIN { u = 1.5 * n * (exp(b) + "
                        + "1) / (exp(b) - 1); if (n >= 13 && b >= 1.25) u /= n; " + PRINT + " }'");
        Path junit = folder.resolve("report.xml");
        Path plot = folder.resolve("map.svg");
        Run run = Run.of(
                        "probe --xi 0 -n 1..30 --beta 0.25..5:20 --tries 20 --parallel --junit",
                        junit,
                        "--plot",
                        plot,
                        "--",
                        "sh",
                        script,
                        "{N}",
                        "{beta}")
                .exits(1);
        assertThat(run.out())
                .contains(
                        "smallest failure: N = 13, beta = 1.25\nhint: ",
                        "per particle",
                        "run your program there: sh '" + script + "' 13 1.25\n",
                        "check it again: fermitrap probe -n 13 --xi 0 --beta 1.25 -- sh '" + script + "' {N} {beta}\n");
        Run.of("probe -n 13 --xi 0 --beta 1.25 -- sh", script, "{N}", "{beta}").exits(1);
        assertThat(Files.readString(junit)).contains("name=\"U at N = 13, beta = 1.25\"", "<failure");
        assertThat(Files.readString(plot)).contains("Digits that agree");
    }

    @Test
    void theTextbookRecurrenceCancels() {
        String recurrence =
                "BEGIN { z[0] = 1; for (m = 1; m <= n; m++) { u = 0; for (k = 1; k <= m; k++) { q = exp(-k * b); "
                        + "t = (k % 2 ? 1 : -1) * (sqrt(q) / (1 - q)) ^ 3 * z[m - k]; z[m] += t / "
                        + "m; u += t * 1.5 * (1 + q) / (1 - q) } } printf \"%.17g\\n\", u / z[n] }";
        assertThat(Run.of("probe -n 1..12 --beta 0.1..4:12:log --tries 30 -- awk -v n={N} -v b={beta}", recurrence)
                        .exits(1)
                        .out())
                .contains("cancellation");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "print u; print \"out of range\" > \"/dev/stderr\"; exit 7 | "
                        + "crashed with exit code 7; its standard error ends: out of range",
                "print \"nan\"; exit | not finite",
                "print \"done\"; exit | 'done', does not hold one number",
                "exit | printed no line",
                "while (1) print u | timed out after 0.5 s"
            })
    void aPointWithoutANumberFails(String statement, String cause) {
        assertThat(boltzmann("-n 1..3 --beta 1 --timeout 0.5", "if (n == 2) { " + statement + " } " + PRINT)
                        .exits(1)
                        .out())
                .contains("smallest failure: N = 2, beta = 1", cause);
    }

    @Test
    void aProgramThatNeverGivesANumberIsRefused() {
        Run.of("probe -n 1..500 --beta 1 -- false {N}").refuses("no number in 20 runs", "exit code 1");
        Run.of("probe -n 1..500 --beta 1 --timeout 0.05 -- sleep 9{N}").refuses("no number in 3 runs", "timed out");
        Run.of("probe -n 1 --beta 1 -- ./no-such-program").refuses("cannot start './no-such-program'");
        Run.of("probe -n 1 --beta 1").refuses("needs a program");
        Run.of("probe -n 1 --beta 1 -- echo --T={T}").refuses("{T} is no setting", "{beta}");
        Run.of("probe -n 1 --beta 1 --xi 1 -q mu -- echo 1").refuses("fermions only");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void noChildOutlivesIt() {
        Run.of("probe -n 1 --beta 1 -- sh -c", "sleep 9871 & (sleep 9872 >/dev/null 2>&1 &); echo 3.24593")
                .exits(0);
        Run.of("probe -n 1 --beta 1 --timeout 0.3 -- sh -c", "env -i sleep 9873 & sleep 9874")
                .exits(2);
        assertThat(List.of("9871", "9872", "9873", "9874")).noneMatch(ProbeTest::isRunning);
    }

    @Test
    void aFailureWithAnErrorBarMustRepeat(@TempDir Path folder) {
        String onceOff = "if [ -e $0 ]; then echo 3.25 +- 0.01; else touch $0; echo 3.32 +- 0.01; fi";
        assertThat(Run.of("probe -n 1 --beta 1 -- sh -c", onceOff, folder.resolve("ran"))
                        .exits(0)
                        .err())
                .contains("a first run failed with 3.32, and a second agreed");
        Run.of("probe -n 1 --beta 1 -- echo 3.32 +- 0.01").exits(1);
    }

    @Test
    void aNumberFromASentenceAndARoughBarDrawWarnings() {
        assertThat(Run.of("probe -n 1 --beta 1 -- echo finished in 0.42 s")
                        .exits(1)
                        .err())
                .contains("taken from the line 'finished in 0.42 s'");
        assertThat(Run.of("probe -n 1 --beta 1 -- echo 4.8 +- 2.9").exits(0).err())
                .contains("check nothing");
    }

    @Test
    void errorBarsAreTestedTogetherToo() {
        String grid = "-n 1..6 --beta 1..5";
        String print = "printf \"%.9f +- 0.0100\\n\", u + ";
        boltzmann(grid, print + "0.014 * sin(17 * n + 5 * b)").exits(0);
        assertThat(boltzmann(grid, print + "0.03").exits(1).out()).contains("together they show a bias");
        boltzmann(grid, "print 1, \"+-\", 100").refuses("wider than the exact value");
    }

    @Test
    void everySettingCanBePassedAndTheProgramsOptionsAreItsOwn(@TempDir Path folder) throws IOException {
        Path seen = folder.resolve("seen");
        Run run = Run.of(
                        "probe -n 2+1 --temperature 30K --omega 1/3meV --statistics bose --beads 4,8 -- sh -c",
                        "echo \"$@\" >" + seen + "; echo 1.0",
                        "sh",
                        "{N}",
                        "{T}",
                        "--w={omega}",
                        "{statistics}",
                        "{xi}",
                        "{dim}",
                        "${N}",
                        "--debug",
                        "--junit",
                        folder.resolve("theirs.xml"))
                .exits(1);
        assertThat(Files.readString(seen))
                .startsWith("2+1 30 --w=0." + "3".repeat(40) + " bose 1 3 ${N} --debug --junit");
        assertThat(folder.resolve("theirs.xml")).doesNotExist();
        assertThat(run.err()).contains("the command has no {beads}");
        assertThat(run.out()).contains("--omega 1/3meV --beads 4 --temperature 30K");
    }

    /** One particle in its ground state has U = 3/2. */
    @Test
    void colouredOutputIsRead() {
        Run.of("probe -n 1 --beta 100 -- printf", "\\033[1;32m1.500\\033[0m\\n\\033[0m")
                .exits(0);
    }

    /** The program is wrong in its first run alone. */
    @ParameterizedTest
    @CsvSource({"1.505,0", "1.6,1"})
    void onlyAMissThatChanceCanExplainGetsASecondRun(String first, int exit, @TempDir Path folder) {
        String program = "if [ -e $0 ]; then echo 1.5003 0.0010; else touch $0; echo " + first + " 0.0010; fi";
        Run.of("probe -n 1 --beta 100 -- sh -c", program, folder.resolve("ran")).exits(exit);
    }

    @Test
    void aPrintedCommandWorksInAShellWhateverItsProgramHolds() throws IOException, InterruptedException {
        String program = "# 100% of 'it' \\ é\n\tprintf '%s\\n' 2.500";
        String printed = Run.of("probe -n 1 --beta 100 -- sh -c", program)
                .exits(1)
                .out()
                .replaceFirst("(?s).*run your program there: ([^\n]*).*", "$1");
        Process shell = new ProcessBuilder("sh", "-c", printed).start();
        assertThat(shell.getInputStream()).hasContent("2.500");
        assertThat(shell.waitFor()).isZero();
    }
}
