package org.fermitrap.evaluate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermitrap.arith.Bisection;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Wanted;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Lazy;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Refusal;

/** Single values in any order, gathered into points, and those into sweeps and ladders. */
final class AskedPoints implements Workload {
    private final List<Ask> asks;
    private final IntFunction<String> name;
    private final Evaluator evaluator;
    private final Budget budget;
    private final List<Group> groups = new ArrayList<>();
    private final Lazy<Map<Integer, Ladder>> ladders = new Lazy<>(this::findLadders);

    /** What values must have in common to come from one computation, but for the temperature. */
    private record Kind(Model model, GivenTemperature.Scale scale, Wanted wanted) {
        static Kind of(Ask ask) {
            // All quantities of thermo come from one computation, and any other from its own.
            Wanted wanted = ask.wanted().isThermal()
                    ? ask.wanted().only(List.of(Quantity.U))
                    : ask.wanted().at(List.of());
            return new Kind(ask.point().model(), ask.point().bath().scale(), wanted);
        }
    }

    /** The asks that one computation answers. */
    private final class Group {
        final int index = groups.size();
        final List<Integer> members = new ArrayList<>(1);
        final Point point;
        Wanted wanted;
        List<Integer> sweep = List.of();
        int position;

        Group(Ask first) {
            point = first.point();
            wanted = first.wanted();
        }

        void complete() {
            if (members.size() > 1) {
                List<Ask> own = members.stream().map(asks::get).toList();
                wanted = hasOnePlace()
                        ? wanted.only(own.stream()
                                .map(Ask::quantity)
                                .distinct()
                                .sorted()
                                .toList())
                        : wanted.at(own.stream()
                                .map(ask -> ask.wanted().places().get(0))
                                .toList());
            }
        }

        boolean hasOnePlace() {
            return wanted.places().get(0).coordinates().isEmpty();
        }

        /** Which of the values answers a member. */
        int column(int member) {
            return hasOnePlace()
                    ? wanted.quantities().indexOf(asks.get(members.get(member)).quantity())
                    : member;
        }
    }

    AskedPoints(List<Ask> asks, IntFunction<String> name, Evaluator evaluator, Budget budget) {
        this.asks = asks;
        this.name = name;
        this.evaluator = evaluator;
        this.budget = budget;
        Map<Kind, Map<Rational, Group>> kinds = new LinkedHashMap<>();
        Map<Rational, Group> byTemperature = new LinkedHashMap<>();
        for (int i = 0; i < asks.size(); i++) {
            Ask ask = asks.get(i);
            if (i == 0 || !isLike(ask, asks.get(i - 1))) {
                byTemperature = kinds.computeIfAbsent(Kind.of(ask), kind -> new LinkedHashMap<>());
            }
            Group group = byTemperature.computeIfAbsent(ask.point().bath().value(), temperature -> new Group(ask));
            if (group.members.isEmpty()) {
                groups.add(group);
            }
            group.members.add(i);
        }
        kinds.values().forEach(own -> formSweeps(own.values()));
    }

    /** A quick test for the usual case, which spares hashing the model. */
    private static boolean isLike(Ask ask, Ask last) {
        return ask.point().bath().scale() == last.point().bath().scale()
                && ask.wanted().equals(last.wanted())
                && ask.point().model().equals(last.point().model());
    }

    private static void formSweeps(Collection<Group> ofOneKind) {
        Map<List<Quantity>, List<Integer>> sweeps = new HashMap<>();
        for (Group group : ofOneKind) {
            group.complete();
            group.sweep = group.wanted.isThermal()
                    ? sweeps.computeIfAbsent(group.wanted.quantities(), same -> new ArrayList<>())
                    : new ArrayList<>(1);
            group.position = group.sweep.size();
            group.sweep.add(group.index);
        }
    }

    private Map<Integer, Ladder> findLadders() {
        record Rung(GivenTemperature bath, Rational xi, int spinStates, Spectrum spectrum, Wanted wanted) {}
        Map<Rung, List<Group>> alike = new HashMap<>();
        long particles = groups.get(0).point.model().particles();
        boolean varies = groups.stream().anyMatch(group -> group.point.model().particles() != particles);
        for (Group group : varies ? groups : List.<Group>of()) {
            Model model = group.point.model();
            if (group.wanted.isThermal() && group.point.isAlikeAtEveryN()) {
                alike.computeIfAbsent(
                                new Rung(
                                        group.point.bath(),
                                        model.xi(),
                                        model.spinStates(),
                                        model.spectrum(),
                                        group.wanted),
                                rung -> new ArrayList<>())
                        .add(group);
            }
        }
        Map<Integer, Ladder> found = new HashMap<>();
        for (List<Group> rungs : alike.values()) {
            Point top = Collections.max(
                            rungs,
                            Comparator.comparingLong(
                                    group -> group.point.model().particles()))
                    .point;
            for (int i = 0; i < rungs.size(); i++) {
                found.put(
                        rungs.get(i).index,
                        new Ladder(new Line(rungs.size(), i, position -> rungs.get(position).index), top));
            }
        }
        return found;
    }

    <T> Plan<List<T>> plan(Progress progress, BiFunction<Integer, String, T> result) {
        if (asks.isEmpty()) {
            return new Plan<>("", Cost.NONE, List::of);
        }
        Schedule schedule = evaluator.schedule(this);
        double bytes = asks.size() * asks.get(0).wanted().bytes();
        return new Plan<>("", schedule.cost(bytes, bytes), () -> answer(schedule, progress, result));
    }

    private <T> List<T> answer(Schedule schedule, Progress progress, BiFunction<Integer, String, T> result) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(asks.size());
        schedule.run(
                progress,
                answer -> {
                    Group group = groups.get(answer.index());
                    for (int member = 0; member < group.members.size(); member++) {
                        Integer index = group.members.get(member);
                        results.set(index, result.apply(index, answer.values().get(group.column(member))));
                    }
                    return group;
                },
                done -> {});
        return IntStream.range(0, asks.size()).mapToObj(results::get).toList();
    }

    @Override
    public int size() {
        return groups.size();
    }

    @Override
    public Point point(int index) {
        return groups.get(index).point;
    }

    @Override
    public Wanted wanted(int index) {
        return groups.get(index).wanted;
    }

    @Override
    public Line sweep(int index) {
        Group group = groups.get(index);
        return new Line(group.sweep.size(), group.position, group.sweep::get);
    }

    @Override
    public Optional<Ladder> ladder(int index) {
        return Optional.ofNullable(ladders.get().get(index));
    }

    @Override
    public Rational temperature(int index) {
        return point(index).bath().value();
    }

    /** Of several asks at one point, bisection finds the first that the refusal is about. */
    @Override
    public Refusal located(int index, Refusal refusal) {
        Group group = groups.get(index);
        int culprit = (int) Bisection.first(group.members.size() - 1L, last -> meets(refusal, group, (int) last + 1));
        return refusal.at(name.apply(group.members.get(culprit)));
    }

    private boolean meets(Refusal refusal, Group group, int members) {
        Group some = new Group(asks.get(group.members.get(0)));
        some.members.addAll(group.members.subList(0, members));
        some.complete();
        try {
            evaluator.plan(some.point, some.wanted).runWithin(budget);
            return false;
        } catch (Refusal own) {
            return Objects.equals(own.getMessage(), refusal.getMessage());
        }
    }
}
