package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.output.Column;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/** Draws checked values with their bars over the exact curve, and their residuals below. Each quantity has a panel. */
public final class ValuePlot {
    private static final int MOST_DOTS = 3000;
    private static final int MOST_CURVES = 6;
    private static final int CURVE_POINTS = 60;

    /** An axis is logarithmic if its values span more than this factor. */
    private static final double WIDE = 30;

    /** Larger residuals, in tolerances, are drawn by their size on a logarithmic axis. */
    private static final double LINEAR_RESIDUALS = 30;

    private static final int BLACK = 6;
    private static final int GREY = 7;

    private final List<Verdict> verdicts;
    private final Tolerance rule;
    private final ExactValues values;

    /** The settings that vary, with the one that has most values first. */
    private final List<Setting> varying;

    private ValuePlot(List<Verdict> verdicts, Tolerance rule, ExactValues values) {
        this.verdicts = verdicts;
        this.rule = rule;
        this.values = values;
        ToLongFunction<Setting> count = setting -> verdicts.stream()
                .map(verdict -> find(setting, verdict))
                .distinct()
                .count();
        varying = Stream.of(Setting.OF_PLACE, Setting.OF_TEMPERATURE, Setting.OF_MODEL)
                .flatMap(Collection::stream)
                .filter(setting -> verdicts.stream()
                                .allMatch(verdict -> find(setting, verdict).isPresent())
                        && count.applyAsLong(setting) > 1)
                .sorted(Comparator.comparingLong(count).reversed())
                .toList();
    }

    public static List<Panel> of(List<Verdict> verdicts, Tolerance rule) {
        ExactValues values = new ExactValues(6, 0.5, 10);
        return verdicts.stream()
                .collect(Collectors.groupingBy(ValuePlot::label, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(quantity -> new ValuePlot(TablePlot.thinned(quantity, MOST_DOTS), rule, values).panel())
                .toList();
    }

    private static String label(Verdict verdict) {
        Meaning.Result column = verdict.claim().column();
        String unit = column.unit().isEmpty() ? verdict.claim().setup().unitOf(column.observable()) : column.unit();
        return new Column(column.label(), unit, "").label();
    }

    private static Optional<Value> find(Setting setting, Verdict verdict) {
        RowPoint setup = verdict.claim().setup();
        return setup.temperature().setting() == setting
                ? Optional.of(setup.temperature().typed())
                : verdict.claim()
                        .question()
                        .place()
                        .find(setting)
                        .or(() -> setup.specification().given(setting));
    }

    /** Where no setting varies, the values are placed by their number in the report. */
    private double x(int index) {
        return varying.isEmpty()
                ? index + 1
                : find(varying.get(0), verdicts.get(index))
                        .orElseThrow()
                        .number()
                        .toDouble();
    }

    private Panel panel() {
        DoubleSummaryStatistics range =
                IntStream.range(0, verdicts.size()).mapToDouble(this::x).summaryStatistics();
        Optional<Setting> along = varying.stream().findFirst();
        Panel.Axis axis = new Panel.Axis(
                along.map(Setting::column).orElse("value, in the order of the report"),
                along.filter(setting -> !Setting.OF_PLACE.contains(setting)).isPresent()
                        && range.getMin() > 0
                        && range.getMax() > WIDE * range.getMin());
        Map<String, List<Integer>> series = IntStream.range(0, verdicts.size())
                .boxed()
                .collect(Collectors.groupingBy(this::seriesOf, LinkedHashMap::new, Collectors.toList()));
        List<Panel.Curve> curves = new ArrayList<>();
        if (series.size() > MOST_CURVES) {
            List<Integer> all = IntStream.range(0, verdicts.size()).boxed().toList();
            curves.add(new Panel.Curve("exact", Panel.Stroke.POINTS, GREY, dots(all, this::exactDot)));
            curves.add(new Panel.Curve("yours", Panel.Stroke.POINTS, 0, dots(all, this::ownDot)));
        } else {
            series.forEach((name, members) -> {
                int colour = curves.size() / 2;
                curves.add(new Panel.Curve(
                        "exact" + name,
                        Panel.Stroke.SOLID,
                        series.size() > 1 ? colour : BLACK,
                        exactCurve(members, axis)));
                curves.add(new Panel.Curve("yours" + name, Panel.Stroke.POINTS, colour, dots(members, this::ownDot)));
            });
        }
        String label = label(verdicts.get(0));
        String title = label + " in "
                + verdicts.stream()
                        .map(verdict -> verdict.claim().file())
                        .distinct()
                        .limit(MOST_CURVES)
                        .collect(Collectors.joining(", "));
        Panel.Curves residuals = residuals(axis, range);
        // A Z may lie past the range of a double.
        return curves.stream().allMatch(curve -> curve.dots().isEmpty())
                ? residuals
                : new Panel.Stacked(new Panel.Curves(title, axis, Panel.Axis.linear(label), curves), residuals);
    }

    private String seriesOf(int index) {
        return varying.stream()
                .skip(1)
                .map(setting -> ", "
                        + setting.describe(find(setting, verdicts.get(index)).orElseThrow()))
                .collect(Collectors.joining());
    }

    private static List<Panel.Dot> dots(List<Integer> members, IntFunction<Panel.Dot> dot) {
        return members.stream()
                .map(dot::apply)
                .filter(one -> Double.isFinite(one.y() + one.bar()))
                .toList();
    }

    private Panel.Dot exactDot(int index) {
        return new Panel.Dot(x(index), verdicts.get(index).exact().toDouble());
    }

    private Panel.Dot ownDot(int index) {
        Verdict verdict = verdicts.get(index);
        return new Panel.Dot(
                x(index),
                verdict.claim().printed().value().map(BigDecimal::doubleValue).orElse(Double.NaN),
                verdict.hasBar() ? verdict.printedBar().doubleValue() : 0);
    }

    /** If the file has few temperatures or positions, the exact curve is computed at more between them. */
    private List<Panel.Dot> exactCurve(List<Integer> members, Panel.Axis axis) {
        List<Panel.Dot> curve = new ArrayList<>(dots(members, this::exactDot));
        DoubleSummaryStatistics range = members.stream().mapToDouble(this::x).summaryStatistics();
        for (int step = 1; step < CURVE_POINTS && members.size() < CURVE_POINTS && !varying.isEmpty(); step++) {
            double share = (double) step / CURVE_POINTS;
            double x = axis.logarithmic()
                    ? range.getMin() * Math.pow(range.getMax() / range.getMin(), share)
                    : range.getMin() + share * (range.getMax() - range.getMin());
            exactAt(verdicts.get(members.get(0)).claim(), Rational.of(new BigDecimal(x, MathContext.DECIMAL32)))
                    .filter(Double::isFinite)
                    .ifPresent(y -> curve.add(new Panel.Dot(x, y)));
        }
        curve.sort(Comparator.comparingDouble(Panel.Dot::x));
        return curve;
    }

    private Optional<Double> exactAt(Claim like, Rational x) {
        Setting along = varying.get(0);
        Question question = like.question();
        Optional<BigDecimal> exact = Optional.empty();
        try {
            if (along == like.setup().temperature().setting()) {
                exact = values.of(like.setup().atTemperature(x), question);
            } else if (along == Setting.RADIUS || along == Setting.POSITION) {
                Value position =
                        new Value(x, question.place().find(along).orElseThrow().unit());
                exact = values.of(
                        like.point(),
                        new Question(question.observable(), question.place().with(along, position)));
            }
        } catch (Refusal pastLimits) {
            return Optional.empty();
        }
        return exact.map(value -> value.doubleValue() * like.factor().toDouble());
    }

    /**
     * Residuals are in standard errors if all values have bars, and else in tolerances, so that one line is the limit
     * for all.
     */
    private Panel.Curves residuals(Panel.Axis axis, DoubleSummaryStatistics range) {
        boolean inSigmas = verdicts.stream().allMatch(verdict -> verdict.hasBar() || !verdict.isFinite());
        boolean linear = verdicts.stream().noneMatch(verdict -> Math.abs(verdict.residual()) > LINEAR_RESIDUALS);
        double limit = inSigmas ? rule.sigmas() : 1;
        Map<String, List<Panel.Dot>> dots = new LinkedHashMap<>();
        List.of("ok", "FAIL", "inconclusive", "not finite").forEach(name -> dots.put(name, new ArrayList<>()));
        for (int i = 0; i < verdicts.size(); i++) {
            Verdict verdict = verdicts.get(i);
            boolean finite = !Double.isNaN(verdict.residual());
            double height = limit * (finite ? verdict.residual() : verdict.agrees() ? 0.5 : 2);
            Objects.requireNonNull(dots.get(
                            finite || verdict.agrees() ? verdict.status().word() : "not finite"))
                    .add(new Panel.Dot(x(i), linear ? height : Math.min(1e30, Math.max(1e-6, Math.abs(height)))));
        }
        List<Panel.Curve> curves = new ArrayList<>();
        dots.forEach((name, some) -> curves.add(new Panel.Curve(name, Panel.Stroke.POINTS, curves.size(), some)));
        for (double height : linear ? List.of(limit, -limit) : List.of(limit)) {
            curves.add(new Panel.Curve(
                    !linear ? "limit" : height > 0 ? "upper limit" : "lower limit",
                    Panel.Stroke.DASHED,
                    GREY,
                    List.of(new Panel.Dot(range.getMin(), height), new Panel.Dot(range.getMax(), height))));
        }
        return new Panel.Curves(
                "Residuals of " + verdicts.get(0).claim().column().label(),
                axis,
                new Panel.Axis(
                        (linear ? "deviation" : "|deviation|") + (inSigmas ? " / sigma" : " / tolerance"), !linear),
                curves);
    }
}
