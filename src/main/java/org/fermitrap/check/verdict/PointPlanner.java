package org.fermitrap.check.verdict;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.exact.Cycles;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.exact.Occupations;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.WantedQuantities;
import org.fermitrap.exact.route.Route;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.model.Point;
import org.fermitrap.request.Observable;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/** Answers all questions about one point from as few exact computations as it can. */
record PointPlanner(Budget budget) {

    Plan<Map<Question, Decimal>> plan(Point point, Collection<Question> questions, int digits) {
        List<Question> thermal = questions.stream()
                .filter(question -> question.observable().quantity().isPresent())
                .toList();
        List<Question> levels = about(Observable.OCCUPATION, questions);
        List<Question> cycles = about(Observable.CYCLE, questions);
        List<Question> signs = about(Observable.SIGN, questions);
        Set<Route> routes = EnumSet.allOf(Route.class);
        Map<List<Question>, Plan<List<Decimal>>> parts = new LinkedHashMap<>();
        if (!thermal.isEmpty()) {
            parts.put(
                    thermal,
                    new ThermoPlanner(budget)
                            .plan(
                                    point,
                                    WantedQuantities.of(
                                            thermal.stream()
                                                    .map(question -> question.observable()
                                                            .quantity()
                                                            .orElseThrow())
                                                    .toList(),
                                            digits)));
        }
        if (!levels.isEmpty()) {
            parts.put(
                    levels,
                    Occupations.plan(point, levels.stream().map(Question::level).toList(), digits, routes, budget));
        }
        if (!cycles.isEmpty()) {
            parts.put(
                    cycles,
                    Cycles.plan(point, cycles.stream().map(Question::level).toList(), digits, budget));
        }
        if (!signs.isEmpty()) {
            Plan<MeanSign.Values> sign = MeanSign.plan(point, digits, routes, budget);
            parts.put(
                    signs,
                    new Plan<>(
                            sign.method(), sign.cost(), () -> List.of(sign.run().sign())));
        }
        return new Plan<>("", parts.values().stream().map(Plan::cost).reduce(Cost.NONE, Cost::then), () -> {
            Map<Question, Decimal> answers = new HashMap<>();
            parts.forEach((asked, plan) -> {
                List<Decimal> values = plan.run();
                IntStream.range(0, asked.size()).forEach(i -> answers.put(asked.get(i), values.get(i)));
            });
            return answers;
        });
    }

    private static List<Question> about(Observable observable, Collection<Question> questions) {
        return questions.stream()
                .filter(question -> question.observable() == observable)
                .toList();
    }
}
