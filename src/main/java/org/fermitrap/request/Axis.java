package org.fermitrap.request;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.ShortDecimals;
import org.fermitrap.model.NumberWithUnit;
import org.fermitrap.model.Unit;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Refusal;

/**
 * The values of one option: a comma-separated list of numbers and ranges, such as {@code 10,100}, {@code 2..10},
 * {@code 0.1..10:50} or {@code 0.01..100:41:log}. Range points are made on demand, and rounded to six digits.
 */
public final class Axis {
    private static final MathContext RANGE_POINTS = new MathContext(6, RoundingMode.HALF_EVEN);

    /** A run of values that only rises or only falls. A range has them as decimals too. */
    private record Run(int count, IntFunction<Rational> value, Optional<IntFunction<BigDecimal>> decimal) {
        Run(int count, IntFunction<Rational> value) {
            this(count, value, Optional.empty());
        }

        static Run of(Rational only) {
            return new Run(1, i -> only);
        }
    }

    private final List<Run> runs = new ArrayList<>();
    /** The index of the first value of each run. */
    private final int[] starts;

    private final Syntax.Real syntax;
    private Optional<Unit> unit = Optional.empty();
    private int size;

    /** The values, if they are not all plain numbers. */
    private List<Value> listed = List.of();

    private Axis(List<Value> values) {
        syntax = Syntax.Real.PURE;
        starts = new int[values.size()];
        unit = values.get(0).unit();
        listed = values;
        for (Value value : values) {
            starts[size] = size;
            size++;
            runs.add(Run.of(value.number()));
        }
    }

    private Axis(String text, boolean whole, Syntax.Real syntax) {
        this.syntax = syntax;
        String[] items = text.split(",", -1);
        starts = new int[items.length];
        for (String item : items) {
            Run run = run(item.strip(), whole);
            starts[runs.size()] = size;
            size += run.count();
            requireCount(size);
            runs.add(run);
        }
    }

    /** These values, which share their unit. */
    static Axis of(List<Value> values) {
        return new Axis(values);
    }

    /** Pure numbers. */
    public static Axis of(String text) {
        return new Axis(text, false, Syntax.Real.PURE).withoutUnit();
    }

    /** Whole numbers within bounds. The points of a range with a count are rounded to whole numbers, each kept once. */
    public static Axis ofWhole(String text, String name, long least, long most) {
        Axis axis = new Axis(text, true, Syntax.Real.PURE).withoutUnit();
        for (Rational end : axis.ends()) {
            Limits.require(name, end, least, most);
        }
        return axis;
    }

    /** Numbers of which any may carry the unit that all share. */
    public static Axis ofMeasures(String text, Syntax.Real syntax) {
        return new Axis(text, false, syntax);
    }

    private Axis withoutUnit() {
        if (unit.isPresent()) {
            throw new Refusal("this is a pure number; drop the unit");
        }
        return this;
    }

    /** Refuses more points than a table may have. */
    public static void requireCount(double count) {
        if (count > Limits.POINTS) {
            throw new Refusal("more than " + Limits.POINTS + " points in one table; split the request");
        }
    }

    private Rational number(String text) {
        NumberWithUnit measure = syntax.split(text);
        if (measure.unit().isPresent()) {
            if (unit.isPresent() && !unit.equals(measure.unit())) {
                throw new Refusal("the list mixes " + unit.get().symbol() + " and "
                        + measure.unit().get().symbol() + "; use one unit");
            }
            unit = measure.unit();
        }
        return Rational.parse(measure.number());
    }

    private Run run(String item, boolean whole) {
        int dots = item.indexOf("..");
        if (dots < 0) {
            return Run.of(number(item));
        }
        String[] parts = item.substring(dots + 2).split(":", -1);
        boolean logarithmic = parts.length == 3 && parts[2].strip().equalsIgnoreCase("log");
        if (parts.length > (logarithmic ? 3 : 2) || parts[0].startsWith(".")) {
            throw new Refusal(
                    Refusal.quote(item) + " is no range; write one like 2..10, 0.1..10:50 or 0.01..100:41:log");
        }
        Rational from = number(item.substring(0, dots));
        Rational to = number(parts[0]);
        if ((whole || parts.length == 1) && !(from.isInteger() && to.isInteger())) {
            throw new Refusal(Refusal.quote(item)
                    + (whole ? " must have whole ends" : " needs a number of points, as in 0.1..10:50"));
        }
        if (parts.length == 1) {
            return unitSteps(from, to);
        }
        Rational points = number(parts[1]);
        requireCount(points.toDouble());
        int count = (int) Limits.require("the number of points in a range", points, 2, Limits.POINTS);
        IntFunction<BigDecimal> point = logarithmic ? new Geometric(from, to, count) : arithmetic(from, to, count);
        return whole
                ? wholePoints(from, to, count, point)
                : new Run(count, i -> Rational.of(point.apply(i)), Optional.of(point));
    }

    private static Run unitSteps(Rational from, Rational to) {
        Rational span = to.minus(from);
        requireCount(span.abs().toDouble() + 1);
        return new Run(
                span.abs().numerator().intValueExact() + 1, i -> from.plus(Rational.of((long) i * span.signum())));
    }

    private static IntFunction<BigDecimal> arithmetic(Rational from, Rational to, int count) {
        BigDecimal first = new BigDecimal(from.numerator().multiply(to.denominator()));
        BigDecimal last = new BigDecimal(to.numerator().multiply(from.denominator()));
        BigDecimal divisor =
                new BigDecimal(from.denominator().multiply(to.denominator())).multiply(BigDecimal.valueOf(count - 1L));
        return i -> first.multiply(BigDecimal.valueOf(count - 1L - i))
                .add(last.multiply(BigDecimal.valueOf(i)))
                .divide(divisor, RANGE_POINTS);
    }

    /** The points of a logarithmic range. They are the same on every machine, which golden files depend on. */
    private static final class Geometric implements IntFunction<BigDecimal> {
        private final Rational from;
        private final Rational to;
        private final int count;
        private final double first;
        private final double last;

        Geometric(Rational from, Rational to, int count) {
            if (from.signum() <= 0 || to.signum() <= 0) {
                throw new Refusal("a logarithmic range needs positive ends");
            }
            this.from = from;
            this.to = to;
            this.count = count;
            first = from.log() / StrictMath.log(10);
            last = to.log() / StrictMath.log(10);
        }

        private double log10(int index) {
            return first + (last - first) * index / (count - 1);
        }

        /** The quicker Math.pow is as good as that of StrictMath, unless its last bit could decide the rounding. */
        private static long sixDigits(double fraction) {
            double digits = Math.pow(10, fraction + 5);
            long below = (long) (digits + 0.499_999);
            return below == (long) (digits + 0.500_001) ? below : Math.round(StrictMath.pow(10, fraction + 5));
        }

        @Override
        public BigDecimal apply(int index) {
            if (index == 0 || index == count - 1) {
                return (index == 0 ? from : to).round(RANGE_POINTS.getPrecision());
            }
            double decade = Math.floor(log10(index));
            return BigDecimal.valueOf(sixDigits(log10(index) - decade), 5 - (int) decade);
        }

        void copy(int index, ShortDecimals into, int place) {
            double log10 = log10(index);
            double decade = Math.floor(log10);
            if (index == 0 || index == count - 1 || decade > 10) {
                into.set(place, apply(index));
            } else {
                into.set(place, sixDigits(log10 - decade), (int) decade - 5);
            }
        }
    }

    /** The ends stay as typed, so that rounding cannot carry one past a limit or past the other end. */
    private static Run wholePoints(Rational from, Rational to, int count, IntFunction<BigDecimal> point) {
        BigInteger least = from.numerator().min(to.numerator());
        BigInteger most = from.numerator().max(to.numerator());
        List<BigInteger> values = new ArrayList<>(List.of(from.numerator()));
        for (int i = 1; i < count; i++) {
            BigInteger value = i == count - 1
                    ? to.numerator()
                    : point.apply(i)
                            .setScale(0, RoundingMode.HALF_EVEN)
                            .toBigInteger()
                            .max(least)
                            .min(most);
            if (!value.equals(values.get(values.size() - 1))) {
                values.add(value);
            }
        }
        return new Run(values.size(), i -> Rational.of(values.get(i)));
    }

    public int size() {
        return size;
    }

    public Optional<Unit> unit() {
        return unit;
    }

    public Rational get(int index) {
        int run = runOf(index);
        return runs.get(run).value().apply(index - starts[run]);
    }

    /**
     * The values from this one on, as far as they are short decimals. For a range this is far cheaper than {@link
     * #get}.
     */
    public ShortDecimals decimals(int first, int count) {
        ShortDecimals decimals = new ShortDecimals(count);
        for (int place = 0; place < count; ) {
            int run = runOf(first + place);
            int offset = first - starts[run];
            int end = Math.min(count, runs.get(run).count() - offset);
            IntFunction<BigDecimal> points = runs.get(run).decimal().orElse(null);
            for (; place < end; place++) {
                if (points instanceof Geometric range) {
                    range.copy(offset + place, decimals, place);
                } else {
                    decimals.set(
                            place,
                            points != null
                                    ? points.apply(offset + place)
                                    : get(first + place).exactDecimal().orElse(BigDecimal.ZERO));
                }
            }
        }
        return decimals;
    }

    private int runOf(int index) {
        int found = Arrays.binarySearch(starts, index);
        return found >= 0 ? found : -found - 2;
    }

    public Value value(int index) {
        return listed.isEmpty() ? new Value(get(index), unit) : listed.get(index);
    }

    /** Values of which one breaks any limit that some value does. */
    public List<Value> corners() {
        if (!listed.isEmpty()) {
            return listed;
        }
        List<Value> corners = new ArrayList<>();
        for (Rational extreme : extremes()) {
            corners.add(new Value(extreme, unit));
        }
        return corners;
    }

    public long whole(int index) {
        return get(index).numerator().longValueExact();
    }

    /** The two outermost values at each end of each run. */
    private List<Rational> ends() {
        List<Rational> ends = new ArrayList<>();
        for (Run run : runs) {
            for (int index : new int[] {0, 1, run.count() - 2, run.count() - 1}) {
                if (index >= 0 && index < run.count()) {
                    ends.add(run.value().apply(index));
                }
            }
        }
        return ends;
    }

    /**
     * The least value, the least positive one and the greatest, rising. A limit that any value breaks, one of these
     * does.
     */
    private List<Rational> extremes() {
        if (size == 1) {
            return List.of(get(0));
        }
        TreeSet<Rational> sorted = new TreeSet<>(ends());
        Rational leastPositive = sorted.higher(Rational.ZERO);
        return List.copyOf(new TreeSet<>(
                List.of(sorted.first(), leastPositive == null ? sorted.last() : leastPositive, sorted.last())));
    }
}
