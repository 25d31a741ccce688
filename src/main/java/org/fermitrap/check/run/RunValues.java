package org.fermitrap.check.run;

import java.util.List;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.run.Channel;
import org.fermitrap.input.run.Estimator;
import org.fermitrap.input.run.Recording;

/** The rows of a run's estimators, summed from its columns. A range of rows is a pair of a first and an end. */
record RunValues(Recording run, EstimatorChoice choice) {
    double[] of(Estimator estimator, List<int[]> ranges) {
        return of(estimator.terms(), choice.setupOf(estimator), estimator.quantity(), ranges);
    }

    /** Sums some columns over the kept rows, in the units of the model. A weight is read like the sign. */
    double[] of(List<Estimator.Term> terms, RowPoint place, Quantity quantity, List<int[]> ranges) {
        double[] values = new double
                [ranges.stream().mapToInt(range -> range[1] - range[0]).sum()];
        for (Estimator.Term term : terms) {
            double factor = factor(term.scale(), place, quantity);
            int offset = 0;
            for (int[] range : ranges) {
                run.column(term.column()).addTo(values, offset, range[0], range[1], factor);
                offset += range[1] - range[0];
            }
        }
        return values;
    }

    private double factor(Channel.Scale scale, RowPoint place, Quantity quantity) {
        return quantity == Quantity.SIGN
                ? Math.signum(scale.size())
                : scale.size()
                        * (scale.perParticle() ? (double) place.point().model().particles() : 1)
                        / place.factor(quantity, scale.unitIn(place)).toDouble();
    }

    /** How far an estimator may be off by the last digits of its columns alone, as a value of a table may. */
    double lastDigit(Estimator estimator) {
        return estimator.terms().stream()
                .mapToDouble(term -> Math.abs(factor(term.scale(), choice.setupOf(estimator), estimator.quantity()))
                        * Tolerance.ofConstant(run.column(term.column()).printed()))
                .sum();
    }

    /** The sum of its terms that do not hold the sign, or of those that do. The latter is empty if there are none. */
    double[] part(Estimator estimator, boolean timesSign, List<int[]> ranges) {
        List<Estimator.Term> terms = estimator.terms().stream()
                .filter(term -> term.scale().timesSign() == timesSign)
                .toList();
        return timesSign && terms.isEmpty()
                ? new double[0]
                : of(terms, choice.setupOf(estimator), estimator.quantity(), ranges);
    }
}
