package org.fermitrap.output.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.support.ReflectionSupport;
import org.knowm.xchart.internal.chartpart.Chart;

class PlotTest {
    /** The labels that XChart gives one axis once it has painted; it offers no public way to them. */
    private static List<Object> ticks(List<String> xs, List<String> ys, String axis) throws Exception {
        List<Row> rows = IntStream.range(0, xs.size())
                .mapToObj(i -> Row.of("1", xs.get(i), ys.get(i)))
                .toList();
        Panel panel = TablePlot.curves(new Table(Column.all("N", "x", "y"), 2, rows), "x", List.of("y"))
                .get(0);
        Picture.requireFonts();
        Chart<?, ?> chart = Charts.curves((Panel.Curves) panel, 760, 480);
        chart.paint(new BufferedImage(760, 480, BufferedImage.TYPE_INT_RGB).createGraphics(), 760, 480);
        Object reached = chart;
        for (String getter : List.of("get" + axis + "Axis", "getAxisTickCalculator", "getTickLabels")) {
            reached = ReflectionSupport.invokeMethod(
                    ReflectionSupport.findMethod(reached.getClass(), getter).orElseThrow(), reached);
        }
        return ((List<?>) reached)
                .stream()
                        .filter(label -> label != null && !label.toString().isBlank())
                        .map(Object.class::cast)
                        .toList();
    }

    @Test
    void aLogarithmicAxisIsLabelledInDecades() throws Exception {
        assertThat(ticks(List.of("1", "2", "3"), List.of("0.1", "3", "100"), "Y"))
                .containsExactly("0.1", "1", "10", "100");
    }

    @Test
    void evenOrTinyOrFlatDataGetShortTicks() throws Exception {
        List<String> angles = IntStream.rangeClosed(0, 180)
                .mapToObj(i -> Double.toString(Math.PI * i / 180))
                .toList();
        List<String> tiny = IntStream.rangeClosed(0, 180)
                .mapToObj(i -> Double.toString(0.002 + 1e-7 * i * i / 3))
                .toList();
        List<Object> labels = new ArrayList<>(ticks(angles, tiny, "X"));
        labels.addAll(ticks(angles, tiny, "Y"));
        labels.addAll(ticks(List.of("1", "2"), List.of("75", "75.00000000001"), "Y"));
        assertThat(labels)
                .hasSizeGreaterThan(12)
                .allMatch(label -> label.toString().length() <= 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "thermo -n 3 --omega 3meV --temperature 1..50:50K --energy-unit hartree -q U|T [K]",
                "thermo -n 3 --beta 1|C [k_B]",
                "thermo -n 20 --beta 30..36:7 -q U|N = 20",
                "thermo -n 2..9 --beta 1 -q U|beta = 1",
                "thermo -n 100 --temperature 0..1:5 -q lnZ,Z|lnZ",
                "thermo -n 100 --beta 1..9 -q Z|log10 Z",
                "thermo -n 3 --b 1/3,1/2 --exact -q U|over b",
                "occupations -n 10 --beta 1,2|level",
                "poly -n 30|log10 coefficient",
                "ground -n 1..30 -q E0|E0 [ħΩ]",
                "sign -n 10 --beta 0.1..3:9|sign",
                "sign -n 2..6 --beta 1..4|Digits of U that survive the recurrence in doubles"
            })
    void everyPlotCanBeDrawnAndHasItsLabels(String request, String label, @TempDir Path folder) {
        Path file = folder.resolve("plot.svg");
        Run.of(request + " --plot", file).exits(0);
        assertThat(file).content(StandardCharsets.UTF_8).contains(label, "<path");
    }
}
