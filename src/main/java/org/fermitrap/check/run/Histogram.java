package org.fermitrap.check.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.stats.BinEstimate;
import org.fermitrap.stats.Estimate;
import org.fermitrap.stats.Mean;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Status;

/** The values of one quantity along its coordinates, in one run or in the pool. Some of them may stay undecided. */
record Histogram(List<Finding> bins) {
    /** A bin may have this many times fewer events than its neighbours suggest, whose errors are uncertain too. */
    private static final double MOST_SHORTFALL = 60;

    private static final int NEIGHBOURS = 2;
    private static final double DECIDED_SHARE = 0.75;
    private static final double ROUNDING = 0.01;
    private static final double LEAST_EVENTS_IN_MEAN = 8;
    private static final double FLAWED_SHARE = 0.1;

    /** A quantity and the coordinates that it is taken along, such as the density in r. */
    record Kind(Quantity quantity, Set<Setting> along) {
        static Kind of(Question bin) {
            return new Kind(bin.observable(), bin.place().coordinates().keySet());
        }
    }

    /** Gathers the bins among these rows into the histograms of each file. */
    static List<Histogram> in(List<Finding> rows) {
        return rows.stream()
                .filter(row -> row.source().span() == 1)
                .collect(Collectors.groupingBy(Finding::file, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(run -> ordered(run, Finding::question).stream())
                .map(Histogram::new)
                .toList();
    }

    /** The items that have a coordinate, by their kind, and in the order of their places. */
    static <T> List<List<T>> ordered(List<T> items, Function<T, Question> question) {
        Comparator<Question> order = Comparator.comparing(Question::observable);
        for (Setting coordinate : Setting.OF_PLACE) {
            order = order.thenComparing(
                    bin -> bin.place().find(coordinate).map(Value::number).orElse(Rational.ZERO));
        }
        return List.copyOf(items.stream()
                .filter(item -> !question.apply(item).observable().coordinates().isEmpty())
                .sorted(Comparator.comparing(question, order))
                .collect(Collectors.groupingBy(question.andThen(Kind::of), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    Kind kind() {
        return Kind.of(bins.get(0).question());
    }

    /**
     * Finds a flaw of the whole histogram: one in its moments, or one in more of its filled bins than chance would
     * spoil.
     */
    Optional<WhyInconclusive> flaw(List<Mean> moments) {
        List<Mean> filled = bins.stream()
                .filter(Finding::isFilled)
                .map(row -> row.estimate().noise())
                .toList();
        List<WhyInconclusive> flaws =
                filled.stream().flatMap(noise -> noise.flaw().stream()).toList();
        return bins.stream()
                .flatMap(row -> row.bin().flatMap(bin -> bin.raw().noise().flaw()).stream())
                .filter(WhyInconclusive.FEW_EFFECTIVE::equals)
                .findFirst()
                .or(() -> moments.stream()
                        .flatMap(moment -> moment.flaw().stream())
                        .filter(WhyInconclusive::isOfOrder)
                        .findFirst())
                .or(() -> flaws.stream().findFirst().filter(any -> flaws.size() > 1 + FLAWED_SHARE * filled.size()))
                .or(() -> moments.stream()
                        .filter(moment -> !moment.isLongEnough())
                        .map(Mean::shortness)
                        .findFirst());
    }

    /** Whether the bins that agree hold most of the exact curve's integral. */
    boolean isDecided(double sigmas) {
        double decided = 0;
        double all = 0;
        for (Finding row : bins) {
            double content = row.bin().map(BinEstimate::content).orElse(Math.abs(row.exact())) * volume(row);
            decided += row.status(sigmas) == Status.OK ? content : 0;
            all += content;
        }
        return decided > DECIDED_SHARE * all;
    }

    /** Whether the mean of some of its bins can be trusted. It may be low for want of one rare, heavy count. */
    boolean vouchesFor(Finding mean) {
        List<Finding> parts = bins.stream()
                .dropWhile(row -> !row.question().equals(mean.question()))
                .limit(mean.source().span())
                .toList();
        return mean.file().equals(bins.get(0).file())
                && !parts.isEmpty()
                && mean.bin()
                        .filter(whole -> !whole.isLow()
                                || parts.stream()
                                        .flatMap(row -> row.bin().stream())
                                        .allMatch(part -> part.events() >= LEAST_EVENTS_IN_MEAN))
                        .isPresent();
    }

    /** Why an undecided bin cannot be excused, if one cannot. */
    Optional<String> suspicion(double sigmas) {
        NavigableSet<Integer> filled = IntStream.range(0, bins.size())
                .filter(i -> bins.get(i).isFilled())
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        return IntStream.range(0, bins.size())
                .filter(i -> bins.get(i).bin().isPresent() && bins.get(i).status(sigmas) == Status.INCONCLUSIVE)
                .mapToObj(i -> suspicion(
                        bins.get(i),
                        Stream.concat(
                                        Stream.iterate(filled.lower(i), Objects::nonNull, filled::lower)
                                                .limit(NEIGHBOURS),
                                        Stream.iterate(filled.higher(i), Objects::nonNull, filled::higher)
                                                .limit(NEIGHBOURS))
                                .map(bins::get)
                                .toList(),
                        sigmas))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /**
     * Gives the volume of a bin, up to a factor that all bins share. A shell nearer to the centre holds fewer counts at
     * the same value.
     */
    private static double volume(Finding bin) {
        return bin.question()
                .place()
                .find(Setting.RADIUS)
                .map(radius -> Math.pow(
                        Math.max(1e-30, radius.number().toDouble()),
                        bin.setup().point().model().dimensions() - 1))
                .orElse(1.0);
    }

    private static Optional<String> suspicion(Finding row, List<Finding> neighbours, double sigmas) {
        BinEstimate bin = row.bin().orElseThrow();
        Estimate estimate = row.estimate();
        // One wild row makes a bin large, but leaves it few events.
        double content = Math.max(bin.content(), Math.abs(estimate.value() - bin.baseline()));
        double due = neighbours.stream()
                .mapToDouble(other ->
                        other.bin().orElseThrow().eventsFor(content) * Math.min(1, volume(row) / volume(other)))
                .min()
                .orElse(0);
        // The noise of a correlation does not shrink with its value, as that of a count does.
        boolean counted = row.quantity().isCounted();
        boolean patchy = counted || bin.raw().noise().flaw().equals(Optional.of(WhyInconclusive.SPIKES));
        boolean starved = patchy && bin.isSparse() && due > MOST_SHORTFALL * (1 + bin.events());
        if (bin.events() == 0) {
            return Optional.of(row.name() + " is empty or constant, and should not be")
                    .filter(why -> counted ? starved : bin.content() > ROUNDING * Math.abs(bin.baseline()));
        }
        if (starved) {
            return Optional.of(row.name() + " rests on a few rows, but by its neighbours it should have "
                    + Math.round(due) + " counts");
        }
        boolean mayLackCounts = counted && bin.isSparse() && bin.isLow() && due <= MOST_SHORTFALL;
        return Optional.of(row.name() + " has no sure error, but lies far from the exact value")
                .filter(why -> (Math.abs(estimate.sigmas()) > sigmas && !mayLackCounts) || bin.isOverfull(sigmas));
    }
}
