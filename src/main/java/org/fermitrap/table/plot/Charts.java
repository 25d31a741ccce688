package org.fermitrap.table.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fermitrap.arith.Decimal;
import org.fermitrap.table.SafeText;
import org.fermitrap.work.Refusal;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Turns a panel into an XChart chart. */
final class Charts {
    /** Okabe and Ito's palette for colour-blind readers, with grey for its faint yellow. */
    private static final int[] PALETTE = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x888888
    };
    /** Five stops of viridis, whose lightness rises evenly. */
    private static final int[] RAMP = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

    static final int COLOURS = PALETTE.length;

    private Charts() {}

    static Chart<?, ?> of(Panel panel, int width, int height) {
        return panel instanceof Panel.Curves curves
                ? curves(curves, width, height)
                : heatMap((Panel.HeatMap) panel, width, height);
    }

    private static XYChart curves(Panel.Curves panel, int width, int height) {
        XYChart chart = new XYChart(width, height);
        style(
                chart,
                chart.getStyler(),
                panel.title(),
                panel.x().label(),
                panel.y().label());
        chart.getStyler().setXAxisLogarithmic(panel.x().logarithmic());
        chart.getStyler().setYAxisLogarithmic(panel.y().logarithmic());
        chart.getStyler().setXAxisLogarithmicDecadeOnly(false);
        chart.getStyler().setMarkerSize(7);
        chart.getStyler()
                .setxAxisTickLabelsFormattingFunction(
                        value -> tick(value, panel.x().logarithmic()));
        chart.getStyler()
                .setyAxisTickLabelsFormattingFunction(
                        value -> tick(value, panel.y().logarithmic()));
        for (Panel.Series series : panel.series()) {
            if (!series.dots().isEmpty()) {
                add(chart, series);
            }
        }
        if (chart.getSeriesMap().isEmpty()) {
            throw new Refusal("there is no finite value of " + panel.y().label() + " to draw; drop it, or drop --plot");
        }
        return chart;
    }

    private static String tick(double value, boolean logarithmic) {
        if (!Double.isFinite(value)) {
            return " ";
        }
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(logarithmic ? 3 : 10))
                .stripTrailingZeros();
        int decade = rounded.precision() - rounded.scale() - 1;
        return decade >= -3 && decade <= 5
                ? rounded.toPlainString()
                : Decimal.of(rounded, rounded.precision()).toString().replace("e+", "e");
    }

    private static void add(XYChart chart, Panel.Series series) {
        double[] xs = series.dots().stream().mapToDouble(Panel.Dot::x).toArray();
        double[] ys = series.dots().stream().mapToDouble(Panel.Dot::y).toArray();
        String name = SafeText.printable(series.name());
        while (chart.getSeriesMap().containsKey(name)) {
            name += " ";
        }
        XYSeries drawn = chart.addSeries(name, xs, ys);
        Color colour = new Color(PALETTE[series.colour() % COLOURS]);
        List<Marker> markers =
                List.of(SeriesMarkers.CIRCLE, SeriesMarkers.SQUARE, SeriesMarkers.DIAMOND, SeriesMarkers.TRIANGLE_UP);
        boolean points = series.stroke() == Panel.Stroke.POINTS || xs.length == 1;
        float[] dashes = series.stroke() == Panel.Stroke.DASHED ? new float[] {7, 5} : null;
        drawn.setXYSeriesRenderStyle(points ? XYSeries.XYSeriesRenderStyle.Scatter : XYSeries.XYSeriesRenderStyle.Line);
        drawn.setMarker(points ? markers.get(series.colour() % markers.size()) : SeriesMarkers.NONE);
        drawn.setMarkerColor(colour);
        drawn.setLineColor(colour);
        drawn.setLineStyle(new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }

    private static HeatMapChart heatMap(Panel.HeatMap panel, int width, int height) {
        HeatMapChart chart = new HeatMapChart(width, height);
        style(chart, chart.getStyler(), panel.title(), panel.xLabel(), panel.yLabel());
        List<Number[]> cells = new ArrayList<>();
        for (int column = 0; column < panel.xTicks().size(); column++) {
            for (int row = 0; row < panel.yTicks().size(); row++) {
                cells.add(new Number[] {column, row, panel.values().get(column).get(row)});
            }
        }
        chart.getStyler()
                .setRangeColors(Arrays.stream(RAMP).mapToObj(Color::new).toArray(Color[]::new));
        chart.getStyler().setMin(0).setMax(panel.most());
        chart.getStyler().setPlotContentSize(1);
        chart.getStyler().setXAxisMaxLabelCount(10);
        chart.addSeries(panel.title(), panel.xTicks(), panel.yTicks(), cells);
        return chart;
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
