package org.fermitrap.check.verdict;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.WantedQuantities;
import org.fermitrap.exact.route.Route;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/** Answers all questions about one point from as few exact computations as it can. */
record PointPlanner(Budget budget) {

    Plan<Map<Question, Decimal>> plan(Point point, Collection<Question> questions, int digits) {
        List<Question> thermal = questions.stream()
                .filter(question -> question.observable().quantity().isPresent())
                .toList();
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
        questions.stream()
                .filter(question -> question.observable().quantity().isEmpty())
                .collect(Collectors.groupingBy(Question::observable, TreeMap::new, Collectors.toList()))
                .forEach((observable, asked) -> parts.put(
                        asked,
                        observable.plan(
                                point,
                                asked.stream().map(Question::place).toList(),
                                digits,
                                EnumSet.allOf(Route.class),
                                budget)));
        return new Plan<>("", parts.values().stream().map(Plan::cost).reduce(Cost.NONE, Cost::then), () -> {
            Map<Question, Decimal> answers = new HashMap<>();
            parts.forEach((asked, plan) -> {
                List<Decimal> values = plan.run();
                IntStream.range(0, asked.size()).forEach(i -> answers.put(asked.get(i), values.get(i)));
            });
            return answers;
        });
    }
}
