package org.fermitrap.output.plot;

import java.util.List;
import java.util.stream.Collectors;

/** One pair of axes and what is drawn on them. */
public sealed interface Panel {
    /** Its title, axes and legend as a sentence. */
    String describe();

    /** An axis; a logarithmic one needs positive values. */
    record Axis(String label, boolean logarithmic) {
        public static Axis linear(String label) {
            return new Axis(label, false);
        }
    }

    /** How a curve is drawn. */
    enum Stroke {
        SOLID,
        DASHED,
        POINTS
    }

    /** A point of a curve, whose error bar reaches this far up and down. */
    record Dot(double x, double y, double bar) {
        public Dot(double x, double y) {
            this(x, y, 0);
        }
    }

    /**
     * One entry of the legend.
     *
     * @param colour an index into the palette; curves that belong together share it
     */
    record Curve(String name, Stroke stroke, int colour, List<Dot> dots) {}

    /** Lines and points. */
    record Curves(String title, Axis x, Axis y, List<Curve> curves) implements Panel {
        @Override
        public String describe() {
            return title + ": " + y.label() + " over " + x.label() + ", for "
                    + curves.stream().map(Curve::name).collect(Collectors.joining("; ")) + ".";
        }
    }

    /** Two panels over one axis, of which the lower is flatter. */
    record Stacked(Curves above, Curves below) implements Panel {
        @Override
        public String describe() {
            return above.describe() + " " + below.describe();
        }
    }

    /** A grid of cells coloured from 0 to {@code most}; {@code values.get(column).get(row)}. NaN stays blank. */
    record HeatMap(
            String title,
            String xLabel,
            List<String> xTicks,
            String yLabel,
            List<String> yTicks,
            List<List<Double>> values,
            double most)
            implements Panel {
        @Override
        public String describe() {
            return title + ": a map of " + yLabel + " over " + xLabel + ".";
        }
    }
}
