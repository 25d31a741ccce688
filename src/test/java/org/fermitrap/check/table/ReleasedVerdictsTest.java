package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fermitrap.input.table.RowShape;
import org.junit.jupiter.api.Test;

/**
 * Holds the verdicts on generated files against those of 1.2.0. Only a correction may differ. With
 * -Dcalibration.scale=5 it takes all files on record.
 */
class ReleasedVerdictsTest {
    private static final int FILES = Math.min(3000, 600 * Integer.getInteger("calibration.scale", 1));
    private static final Path RECORD = Path.of("src/test/resources/released/verdicts.txt");

    private static String firstTry(String outcome) {
        return outcome.replaceFirst(" >.*", "");
    }

    private static boolean passesBySecondTry(String outcome) {
        return outcome.startsWith("0") || outcome.endsWith("> 0");
    }

    /** A wrong file that passed no longer does, a right one that failed no longer fails, or a lost row is found. */
    private static boolean isCorrection(GeneratedFile file, String then, String now) {
        char mistaken = file.isRight() ? '1' : '0';
        return (then.charAt(0) == mistaken && now.charAt(0) != mistaken)
                || (!file.isRight() && file.check().err().contains(RowShape.LOST));
    }

    @Test
    void aFileKeepsItsVerdict() throws IOException {
        List<String> recorded = Files.readAllLines(RECORD);

        List<String> changes = new ArrayList<>();
        int gained = 0;
        for (int seed = 0; seed < FILES; seed++) {
            GeneratedFile file = GeneratedFile.of(seed);
            String then = recorded.get(seed);
            String now = file.outcome();
            if (!firstTry(now).equals(firstTry(then)) && !isCorrection(file, then, now)) {
                changes.add("file " + seed + " gave " + then + ", and now gives " + now);
            }
            gained += file.isRight() ? Boolean.compare(passesBySecondTry(now), passesBySecondTry(then)) : 0;
        }
        assertThat(changes).isEmpty();
        assertThat(gained).as("more right files that pass by the second try").isNotNegative();
    }
}
