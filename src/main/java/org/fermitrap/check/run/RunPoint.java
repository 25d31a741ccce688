package org.fermitrap.check.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.Wanted;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.work.Budget;

/** The point of some runs, and the exact means there in the model's units. Each is computed once. */
final class RunPoint {
    private static final int DIGITS = 17;

    private final RowPoint setup;
    private final Budget budget;
    private final Map<Question, Double> exact = new HashMap<>();

    RunPoint(RowPoint setup, Budget budget) {
        this.setup = setup;
        this.budget = budget;
    }

    RowPoint setup() {
        return setup;
    }

    /** Computes one quantity at many places, which share their work. */
    List<Double> exact(List<Question> questions) {
        List<Question> open = questions.stream()
                .filter(one -> !exact.containsKey(one))
                .distinct()
                .toList();
        if (!open.isEmpty()) {
            Wanted wanted = Wanted.of(List.of(open.get(0).observable()), DIGITS)
                    .at(open.stream().map(Question::place).toList());
            List<Decimal> values =
                    new Evaluator(budget).plan(setup.point(), wanted).runWithin(budget);
            IntStream.range(0, open.size())
                    .forEach(i -> exact.put(open.get(i), values.get(i).toDouble()));
        }
        return questions.stream()
                .map(one -> Objects.requireNonNull(exact.get(one)))
                .toList();
    }
}
