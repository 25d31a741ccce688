package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;

/** A file that passes no longer does once a result is spoiled, or it states another model. */
class NoFalsePassTest {
    private static final String HARMLESS = "Results of the second run";
    private static final List<String> DAMAGE = List.of(
            "%s1e3",
            "9%s",
            "(%s+1j)",
            "NaN",
            "*******",
            "%s?",
            "2*%s",
            "",
            "failed",
            "%s 99.5",
            "1",
            "%s.5",
            "[%s, 99]",
            "\"9\"%s");
    private static final List<String> OTHER_MODELS = List.of(
            "bosons",
            "Bose statistics",
            "10 bosons in a trap",
            "a 2D harmonic trap",
            "two-dimensional gas",
            "beads: 8, dim: 3",
            "dim: 2 (plane)",
            "./run --dim 2",
            "./run --xi=0.5",
            "hbar*omega = 2",
            "hbar = m = 1, omega = 1.5",
            "with 8 beads",
            "P=4",
            "distinguishable particles",
            "unpolarized gas",
            "coupling 0.01",
            "trap frequency: 2",
            "bosons: true",
            "not fermions",
            "12 fermions",
            "statistics = bose",
            "spin states = 2",
            "tau = 0.25");

    @Property(seed = "1", tries = 600)
    void aSpoiledResultNeverPasses(@ForAll long seed, @ForAll FileForm form) {
        Random random = new Random(seed);
        List<List<String>> rows = FileForm.rightRows(random);
        assertThat(Run.fed(form.write(HARMLESS, rows), "compare - --format csv")
                        .exits(0)
                        .column("status"))
                .hasSize(2 * rows.size());
        List<String> row = rows.get(random.nextInt(rows.size()));
        int column = 2 + random.nextInt(2);
        row.set(column, DAMAGE.get(random.nextInt(DAMAGE.size())).formatted(row.get(column)));
        String spoiled = form.write(HARMLESS, rows);
        Run run = Run.fed(spoiled, "compare - --format csv");
        if (run.status() == 1) {
            assertThat(run.column("status")).as(spoiled).containsOnlyOnce("FAIL");
        } else {
            run.refuses(": line ");
            assertThat(run.err())
                    .as(spoiled)
                    .containsPattern("not a number|must be a whole|cells|damaged|cannot be read|more than one value|"
                            + "no value|neither a value|pair of numbers|same rows|never closed|in words");
        }
    }

    @Property(seed = "1", tries = 400)
    void anotherModelNeverPasses(@ForAll long seed, @ForAll FileForm form) {
        Random random = new Random(seed);
        String file = form.write(OTHER_MODELS.get(random.nextInt(OTHER_MODELS.size())), FileForm.rightRows(random));
        CompareTest.assertBlamesTheModel(Run.fed(file, "compare - --format csv"));
    }

    /** With -Dfuzz.seconds=600 it goes on for that long. */
    @Test
    void noBytesCauseAFaultOrAHang() {
        long end = System.nanoTime() + Long.getLong("fuzz.seconds", 0) * 1_000_000_000;
        String marks = "\"'#,;|&\t\n \\$()[]{}<>=:.-+e*^`_/%0159";
        int files = 0;
        for (; files < 500 || System.nanoTime() < end; files++) {
            Random random = new Random(files);
            FileForm form = FileForm.values()[files % FileForm.values().length];
            StringBuilder text = new StringBuilder(
                    form.write(OTHER_MODELS.get(random.nextInt(OTHER_MODELS.size())), FileForm.rightRows(random)));
            for (int hits = 1 + random.nextInt(5); hits > 0 && text.length() > 1; hits--) {
                int from = random.nextInt(text.length());
                int to = Math.min(text.length(), from + random.nextInt(12));
                switch (random.nextInt(5)) {
                    case 0 -> text.delete(from, to);
                    case 1 ->
                        text.insert(
                                random.nextInt(text.length()),
                                text.substring(from, to).repeat(random.nextInt(20) == 0 ? 2000 : 1));
                    case 2 -> text.setCharAt(from, (char) random.nextInt(1000));
                    default -> text.insert(from, marks.charAt(random.nextInt(marks.length())));
                }
            }
            // A wide tolerance spares the search for hints.
            Run run = assertTimeoutPreemptively(
                    Duration.ofMinutes(1),
                    () -> Run.fed(
                            text.toString(), "compare - --debug" + (random.nextInt(10) == 0 ? "" : " --atol 1e9")),
                    text::toString);
            assertThat(run.status())
                    .as("file %d: %s%n%s", files, run.err(), text)
                    .isLessThan(3);
        }
        System.out.println(files + " damaged files");
    }
}
