package org.fermitrap.check.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.ExactMeans;
import org.fermitrap.work.Status;

/** Says why a run failed, and what one that did not fail could have shown. */
final class Advice {
    private static final int MOST_RIVALS = 4;

    /** A common mistake that is this near is worth a word, even if chance could have put it there. */
    private static final double FIT_SIGMAS = 2.5;

    private final ExactMeans exactMeans;
    private final SetupMistakes setupMistakes;
    private final double sigmas;

    Advice(ExactMeans exactMeans, SetupMistakes setupMistakes, double sigmas) {
        this.setupMistakes = setupMistakes;
        this.exactMeans = exactMeans;
        this.sigmas = sigmas;
    }

    /** For a failed row, among all rows of its run. */
    String hint(Finding failed, List<Finding> run) {
        return setupMistakes
                .evident(failed)
                .or(() -> {
                    Optional<String> physical = inPhysics(failed, run);
                    return physical.filter(hint -> !hint.contains("frequency"))
                            .or(setupMistakes::forgottenMass)
                            .or(() -> physical);
                })
                .orElse("");
    }

    private Optional<String> inPhysics(Finding failed, List<Finding> run) {
        return exactMeans
                .cause(
                        failed.quantity(),
                        failed.estimate().value(),
                        failed.estimate().error(),
                        failed.factor())
                .or(() -> exactMeans.rivals(failed.quantity()).stream()
                        .filter(rival -> rival.common()
                                && distance(failed, rival) < FIT_SIGMAS
                                && run.stream().allMatch(other -> allows(other, rival.hint())))
                        .min(Comparator.comparingDouble(rival -> distance(failed, rival)))
                        .map(rival -> "perhaps " + rival.hint()));
    }

    private static double distance(Finding finding, ExactMeans.Rival rival) {
        return Math.abs(finding.estimate().value() - rival.value())
                / finding.estimate().error();
    }

    private boolean allows(Finding finding, String mistake) {
        return finding.status(sigmas) == Status.INCONCLUSIVE
                || exactMeans.rivals(finding.quantity()).stream()
                        .filter(rival -> rival.hint().equals(mistake))
                        .allMatch(rival -> distance(finding, rival) < sigmas);
    }

    private double share(Finding finding) {
        return finding.estimate().detectableBias(sigmas) / Math.abs(finding.exact());
    }

    /** The least bias that these rows would have caught, and the mistakes that are smaller. */
    List<String> power(List<Finding> rows) {
        Map<Boolean, Optional<Finding>> sharpest = rows.stream()
                .filter(row -> row.status(sigmas) == Status.OK && Double.isFinite(share(row)) && share(row) > 0)
                .collect(Collectors.partitioningBy(
                        row -> row.quantity() == Quantity.SIGN,
                        Collectors.minBy(Comparator.comparingDouble(this::share))));
        List<Finding> best = Stream.of(false, true)
                .flatMap(isSign -> sharpest.getOrDefault(isSign, Optional.empty()).stream())
                .toList();
        List<String> lines = new ArrayList<>();
        Map<String, Double> longer = new LinkedHashMap<>();
        for (Finding row : best) {
            double bias = row.estimate().detectableBias(sigmas);
            lines.add("a bias of " + (row.shown(bias, 2) + " " + row.unit()).strip() + " (" + rounded(100 * share(row))
                    + "%) in " + row.name() + " would be caught 95 times in 100");
            for (ExactMeans.Rival rival : exactMeans.rivals(row.quantity())) {
                double gap = Math.abs(rival.value() - row.exact());
                if (gap > 1e-12 * Math.abs(row.exact())) {
                    longer.merge(rival.hint(), Math.pow(bias / gap, 2), Math::min);
                }
            }
        }
        longer.entrySet().stream()
                .filter(mistake -> mistake.getValue() > 1)
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_RIVALS)
                .forEach(mistake ->
                        lines.add("too short to exclude \"" + mistake.getKey().replace("this is the value", "the value")
                                + "\"; that takes a run " + rounded(mistake.getValue()) + " times as long"));
        if (!best.isEmpty() && lines.size() == best.size()) {
            lines.add("it is long enough to exclude each classic mistake that changes these values");
        }
        return lines;
    }

    private static String rounded(double value) {
        BigDecimal two = new BigDecimal(value, new MathContext(2, RoundingMode.UP));
        return value < 1e6 && value > 1e-4
                ? two.toPlainString()
                : Decimal.of(two, 2).toString();
    }
}
