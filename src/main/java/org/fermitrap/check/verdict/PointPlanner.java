package org.fermitrap.check.verdict;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.Wanted;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Plan;

/** Answers all questions about one point from as few exact computations as it can. */
record PointPlanner(Budget budget) {
    Plan<Map<Question, Decimal>> plan(Point point, Collection<Question> questions, int digits) {
        Map<Quantity, List<Question>> parts = questions.stream()
                .collect(Collectors.groupingBy(
                        question -> question.observable().isThermal() ? Quantity.U : question.observable(),
                        TreeMap::new,
                        Collectors.toList()));
        List<Question> inOrder = parts.values().stream().flatMap(List::stream).toList();
        return Plan.joined(parts.values().stream()
                        .map(asked -> new Evaluator(budget)
                                .plan(
                                        point,
                                        Wanted.of(
                                                        asked.stream()
                                                                .map(Question::observable)
                                                                .distinct()
                                                                .toList(),
                                                        digits)
                                                .at(asked.stream()
                                                        .map(Question::place)
                                                        .distinct()
                                                        .toList())))
                        .toList())
                .map(values -> IntStream.range(0, inOrder.size())
                        .boxed()
                        .collect(Collectors.toMap(inOrder::get, values::get)));
    }
}
