package org.fermitrap.output.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.output.SafeText;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Turns a panel into an XChart chart. */
final class Charts {
    /** Okabe and Ito's palette for colour-blind readers, with grey for its faint yellow. */
    private static final int[] PALETTE = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x888888
    };
    /** Five stops of viridis, whose lightness rises evenly. */
    private static final int[] RAMP = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

    private static final int DENSE_DOTS = 60;

    static final int COLOURS = PALETTE.length;

    private Charts() {}

    /** The lower of two stacked panels takes this share of their height. */
    private static final double LOWER_SHARE = 0.36;

    static void paint(Panel panel, Graphics2D canvas, int width, int height) {
        if (panel instanceof Panel.Stacked stack) {
            int lower = (int) (LOWER_SHARE * height);
            paintAligned(stack.above(), canvas, width, height - lower);
            canvas.translate(0, height - lower);
            paintAligned(stack.below(), canvas, width, lower);
        } else if (panel instanceof Panel.Curves curves) {
            curves(curves, width, height).paint(canvas, width, height);
        } else {
            heatMap((Panel.HeatMap) panel, width, height).paint(canvas, width, height);
        }
    }

    /** A legend at the side would make each of two panels narrower by its own width. */
    private static void paintAligned(Panel.Curves panel, Graphics2D canvas, int width, int height) {
        XYChart chart = curves(panel, width, height);
        chart.getStyler()
                .setLegendPosition(Styler.LegendPosition.OutsideS)
                .setLegendLayout(Styler.LegendLayout.Horizontal);
        chart.paint(canvas, width, height);
    }

    static XYChart curves(Panel.Curves panel, int width, int height) {
        List<Panel.Dot> dots =
                panel.curves().stream().flatMap(curve -> curve.dots().stream()).toList();
        if (dots.isEmpty()) {
            throw new Refusal("there is no finite value of " + panel.y().label() + " to draw; drop it, or drop --plot");
        }
        AxisRange x = range(panel.x(), dots, Panel.Dot::x);
        List<Panel.Dot> ends = dots.stream()
                .flatMap(dot -> Stream.of(-1, 1).map(side -> new Panel.Dot(dot.x(), dot.y() + side * dot.bar())))
                .toList();
        AxisRange y = range(panel.y(), ends, Panel.Dot::y);
        XYChart chart = new XYChart(width, height);
        style(
                chart,
                chart.getStyler(),
                panel.title(),
                x.label(panel.x().label()),
                y.label(panel.y().label()));
        // No tick formatter: given one, XChart spaces ticks evenly even on a logarithmic axis, and so mislabels it.
        chart.getStyler()
                .setXAxisLogarithmic(panel.x().logarithmic())
                .setXAxisMin(x.least())
                .setXAxisMax(x.most());
        chart.getStyler()
                .setYAxisLogarithmic(panel.y().logarithmic())
                .setYAxisMin(y.least())
                .setYAxisMax(y.most());
        chart.getStyler().setPlotContentSize(0.96);
        chart.getStyler().setXAxisDecimalPattern(pattern(panel.x(), x)).setYAxisDecimalPattern(pattern(panel.y(), y));
        chart.getStyler().setErrorBarsColorSeriesColor(true).setMarkerSize(7);
        panel.curves().stream().filter(curve -> !curve.dots().isEmpty()).forEach(curve -> add(chart, curve, x, y));
        return chart;
    }

    /** XChart's own pattern, which suits logarithmic and huge values, drops the zero from 0.05. */
    private static @Nullable String pattern(Panel.Axis axis, AxisRange range) {
        return axis.logarithmic() || Math.max(-range.least(), range.most()) > 1e7 ? null : "0.####";
    }

    /** A logarithmic axis is labelled at decades, so it spans at least one. */
    private static AxisRange range(Panel.Axis axis, List<Panel.Dot> dots, ToDoubleFunction<Panel.Dot> coordinate) {
        DoubleSummaryStatistics values = dots.stream().mapToDouble(coordinate).summaryStatistics();
        return axis.logarithmic()
                ? new AxisRange(Math.min(values.getMin(), values.getMax() / 10), values.getMax(), 0)
                : AxisRange.of(values);
    }

    private static void add(XYChart chart, Panel.Curve curve, AxisRange x, AxisRange y) {
        double[] xs =
                curve.dots().stream().mapToDouble(dot -> x.position(dot.x())).toArray();
        double[] ys =
                curve.dots().stream().mapToDouble(dot -> y.position(dot.y())).toArray();
        if (curve.stroke() == Panel.Stroke.DASHED && ys.length > DENSE_DOTS) {
            // XChart restarts the dash pattern at every point, so a dense curve needs real gaps.
            Arrays.setAll(ys, i -> i % 4 == 3 ? Double.NaN : ys[i]);
        }
        String name = SafeText.printable(curve.name());
        while (chart.getSeriesMap().containsKey(name)) {
            name += " ";
        }
        double[] bars =
                curve.dots().stream().mapToDouble(dot -> y.position(dot.bar())).toArray();
        XYSeries drawn = Arrays.stream(bars).anyMatch(bar -> bar > 0)
                ? chart.addSeries(name, xs, ys, bars)
                : chart.addSeries(name, xs, ys);
        Color colour = new Color(PALETTE[curve.colour() % COLOURS]);
        List<Marker> markers =
                List.of(SeriesMarkers.CIRCLE, SeriesMarkers.SQUARE, SeriesMarkers.DIAMOND, SeriesMarkers.TRIANGLE_UP);
        boolean points = curve.stroke() == Panel.Stroke.POINTS || xs.length == 1;
        float[] dashes = curve.stroke() == Panel.Stroke.DASHED ? new float[] {7, 5} : null;
        drawn.setXYSeriesRenderStyle(points ? XYSeries.XYSeriesRenderStyle.Scatter : XYSeries.XYSeriesRenderStyle.Line);
        drawn.setMarker(points ? markers.get(curve.colour() % markers.size()) : SeriesMarkers.NONE);
        drawn.setMarkerColor(colour);
        drawn.setLineColor(colour);
        drawn.setLineStyle(new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }

    private static HeatMapChart heatMap(Panel.HeatMap panel, int width, int height) {
        HeatMapChart chart = new HeatMapChart(width, height, Styler.ChartTheme.XChart);
        style(chart, chart.getStyler(), panel.title(), panel.xLabel(), panel.yLabel());
        List<Number[]> cells = new ArrayList<>();
        for (int column = 0; column < panel.xTicks().size(); column++) {
            for (int row = 0; row < panel.yTicks().size(); row++) {
                Double value = panel.values().get(column).get(row);
                if (!value.isNaN()) {
                    cells.add(new Number[] {column, row, value});
                }
            }
        }
        chart.getStyler()
                .setRangeColors(Arrays.stream(RAMP).mapToObj(Color::new).toArray(Color[]::new));
        chart.getStyler().setMin(0).setMax(panel.most());
        chart.getStyler().setPlotContentSize(1);

        chart.addSeries(panel.title(), sparse(panel.xTicks()), sparse(panel.yTicks()), cells);
        return chart;
    }

    /** Blanks all but about ten labels. XChart's own thinning moves them off their cells. */
    private static List<String> sparse(List<String> labels) {
        int step = (labels.size() + 10) / 11;
        return IntStream.range(0, labels.size())
                .mapToObj(i -> i % step == 0 ? labels.get(i) : " ")
                .toList();
    }

    private static void style(Chart<?, ?> chart, AxesChartStyler styler, String title, String xLabel, String yLabel) {
        chart.setTitle(SafeText.printable(title));
        chart.setXAxisTitle(SafeText.printable(xLabel));
        chart.setYAxisTitle(SafeText.printable(yLabel));
        styler.setLocale(Locale.ROOT);
        styler.setChartBackgroundColor(Color.WHITE);
        styler.setLegendBorderColor(Color.WHITE);
        styler.setChartPadding(14);
        styler.setChartTitleFont(new Font(Font.SANS_SERIF, Font.BOLD, 14));
        styler.setAxisTitleFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
        styler.setAxisTickLabelsFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        styler.setLegendFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        styler.setPlotGridLinesColor(new Color(0xE4E4E4));
        styler.setPlotGridLinesStroke(new BasicStroke(1));
    }
}
