package org.fermitrap.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.model.Limits;
import org.fermitrap.model.Point;
import org.fermitrap.model.Quantity;
import org.fermitrap.request.Observable;
import org.fermitrap.table.read.PrintedNumber;
import org.fermitrap.textbook.SurvivingDigits;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;

/**
 * Explains failed values.
 *
 * <p>A mistake without a free parameter is the best evidence, so it is tried first. A number of beads or a rounded
 * temperature can be tuned to fit, so those come last.
 */
final class Hints {
    /** The exact computations that one hint takes, at most. */
    private static final int COMPUTATIONS = 40;

    private static final double ALL_HINTS_SECONDS = 60;
    private static final Budget ONE_COMPUTATION = new Budget(5);

    private Hints() {}

    /** The verdicts with hints on the failed ones, from the first for as long as that is affordable. */
    static List<Verdict> add(List<Verdict> verdicts, Tolerance rule, Job job, Consumer<String> remarks) {
        Map<Case, List<Integer>> cases = new LinkedHashMap<>();
        double seconds = 0;
        int unexplained = 0;
        for (int i = 0; i < verdicts.size(); i++) {
            Claim claim = verdicts.get(i).claim();
            if (!verdicts.get(i).agrees()) {
                Case failure = new Case(claim.setup(), claim.column(), claim.factor(), claim.printed());
                if (!cases.containsKey(failure) && seconds < ALL_HINTS_SECONDS) {
                    seconds += COMPUTATIONS
                            * new PointPlanner(job.budget())
                                    .plan(claim.point(), List.of(claim.question()), claim.shownDigits())
                                    .cost()
                                    .seconds();
                    cases.put(failure, new ArrayList<>());
                }
                cases.getOrDefault(failure, new ArrayList<>()).add(i);
                unexplained += cases.containsKey(failure) ? 0 : 1;
            }
        }
        List<List<Integer>> groups = List.copyOf(cases.values());
        List<String> hints = job.progress()
                .map(groups.size(), i -> explain(verdicts.get(groups.get(i).get(0)), rule));
        List<Verdict> hinted = new ArrayList<>(verdicts);
        for (int i = 0; i < groups.size(); i++) {
            for (int index : groups.get(i)) {
                hinted.set(index, verdicts.get(index).withHint(hints.get(i)));
            }
        }
        if (unexplained > 0) {
            remarks.accept("no hints were sought for the last " + unexplained
                    + " failures; compare a part of the file to get theirs");
        }
        return hinted;
    }

    /** A failure, wherever it stands. */
    private record Case(RowPoint setup, Meaning.Result column, Rational factor, PrintedNumber printed) {}

    private static String explain(Verdict verdict, Tolerance rule) {
        Claim claim = verdict.claim();
        Alternatives other = new Alternatives(claim, rule, ONE_COMPUTATION);
        if (claim.printed().value().isEmpty()) {
            String text = claim.printed().text();
            String what = text.isEmpty()
                    ? "the cell is empty, as some programs write NaN"
                    : text.startsWith("*")
                            ? "the number overflowed its field"
                            : "the value or its error bar is not finite";
            return text.isEmpty() || text.startsWith("*")
                    ? what
                    : cancellation(verdict, other)
                            .map(hint -> what + "; " + hint)
                            .orElse(what);
        }
        if (other.explains(other.here(claim.column().observable()))) {
            return "the value lies just outside its tolerance"; // so close to the edge that anything would seem to fit
        }
        BigDecimal value = claim.printed().value().get();
        if (claim.printed().error().isPresent() && verdict.digits() >= value.precision()) {
            return "the value is right as printed, but has fewer digits than its error bar needs";
        }
        if (value.signum() == 0) {
            return cancellation(verdict, other).orElse(""); // a zero would fit any mistake that makes the value small
        }
        List<String> classic = ClassicMistakes.explaining(claim, other);
        if (!classic.isEmpty()) {
            return String.join("; or ", classic);
        }
        Optional<BeadSearch> beads = BeadSearch.of(other);
        Optional<String> sharp = beads.filter(BeadSearch::sharp).map(BeadSearch::hint);
        return sharp.or(() -> cancellation(verdict, other))
                .orElseGet(() -> Stream.of(roundedTemperature(claim, other), beads.map(BeadSearch::hint))
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining("; or ")));
    }

    /**
     * Only where the recurrence in doubles keeps about as many digits, and loses the rest to signs rather than
     * overflow.
     */
    private static Optional<String> cancellation(Verdict verdict, Alternatives other) {
        Point point = verdict.claim().point();
        if (verdict.claim().printed().error().isPresent()
                || point.bath().isZero()
                || point.model().particles() > Limits.OTHER_PARTICLES) {
            return Optional.empty();
        }
        Observable observable = verdict.claim().column().observable();
        boolean summed =
                observable.quantity().filter(Quantity::isGrandCanonical).isEmpty();
        double atRisk = MeanSign.roughLostBits(point) * Math.log10(2);
        return other.here(Observable.U).filter(energy -> summed && atRisk >= 1).flatMap(energy -> {
            int kept = new SurvivingDigits(point, () -> energy).inDouble();
            boolean alike = Math.abs(kept - verdict.digits()) <= (observable == Observable.U ? 2 : 3);
            return alike && kept <= 13 && atRisk >= 12 - kept
                    ? Optional.of("cancellation: the recurrence in doubles keeps about " + kept + " digits here")
                    : Optional.empty();
        });
    }

    private static Optional<String> roundedTemperature(Claim claim, Alternatives other) {
        if (claim.setup().temperature().rounding().signum() == 0) {
            return Optional.empty();
        }
        Optional<BigDecimal> below = other.at(() -> claim.setup().movedByRounding(-1));
        Optional<BigDecimal> above = other.at(() -> claim.setup().movedByRounding(1));
        boolean between = below.isPresent()
                && above.isPresent()
                && other.miss(below.get()).signum() != other.miss(above.get()).signum();
        return between || other.explains(below) || other.explains(above)
                ? Optional.of("a rounded temperature explains it; print the temperature with more digits")
                : Optional.empty();
    }
}
