package org.fermitrap.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperTest {
    @TempDir
    private static Path folder;

    @BeforeAll
    static void reproduce() {
        Run.of("paper", folder).exits(0);
    }

    /** One column of a figure's data for one N, without the exact points. */
    private static double[] curve(int figure, int n, int column) throws IOException {
        return Files.readAllLines(folder.resolve("figure" + figure + ".csv")).stream()
                .filter(line -> line.startsWith(n + ",") && !line.contains("polynomial"))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                .toArray();
    }

    private static double gap(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1,2", "6,3"})
    void theScaledCurvesDrawTogetherAsNGrows(int figure, int column) throws Exception {
        double[] largest = curve(figure, 10_000, column);
        List<Double> gaps = new ArrayList<>();
        for (int n : new int[] {1000, 100, 10, 1}) {
            gaps.add(gap(curve(figure, n, column), largest));
        }
        // μ(0) jumps by whole shells, which leaves the order of 100 and 1000 to where their last shell stands.
        assertThat(List.of(Math.max(gaps.get(0), gaps.get(1)), gaps.get(2), gaps.get(3)))
                .isSorted();
        assertThat(gaps.get(0)).isLessThan(gaps.get(3) / 5);
    }

    @Test
    void theSteepestDescentTermApproachesTheFreeEnergy() throws Exception {
        double one = gap(curve(3, 1, 2), curve(3, 1, 3));
        double ten = gap(curve(4, 10, 2), curve(4, 10, 3));
        assertThat(ten).isLessThan(one / 3);
        assertThat(gap(curve(5, 100, 2), curve(5, 100, 3))).isPositive().isLessThan(ten / 3);
    }

    @Test
    void theExactPointsLieOnTheCurves() throws Exception {
        List<String> lines = Files.readAllLines(folder.resolve("figure6.csv"));
        assertThat(lines.stream().filter(line -> line.contains("polynomial")))
                .hasSize(45)
                .allMatch(line -> lines.contains(line.replace("polynomial", "double")));
    }

    @Test
    void theTablesAreThePapers() throws Exception {
        for (String table : List.of("table1", "table2", "table3")) {
            assertThat(Files.readString(Path.of("golden/paper", table + ".csv")))
                    .endsWith(Files.readString(folder.resolve(table + ".csv")));
            assertThat(folder.resolve(table + ".tex")).content().contains("\\begin");
        }
    }

    @Test
    void thePageIsSelfContained() throws Exception {
        String page = Files.readString(folder.resolve("index.html"));
        assertThat(page)
                .contains("0.14260 − 0.00947i", "41.3478", "41.0110", "of the first 401", "mid-gap")
                .doesNotContain("http", "href");
        assertThat(page.split("src=\"data:image/svg", -1)).hasSize(7);
        for (int figure = 1; figure <= 6; figure++) {
            assertThat(ImageIO.read(folder.resolve("figure" + figure + ".png").toFile())
                            .getWidth())
                    .isGreaterThan(1000);
        }
    }
}
