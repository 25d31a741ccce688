package org.fermitrap.check.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fermitrap.arith.Decimal;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** Gives every claim its verdict. A point is computed once, however many claims it has. */
public final class Judge {
    /** Beyond those shown, so that a second computation is rare. */
    private static final int SPARE_DIGITS = 8;

    private final Tolerance rule;
    private final Job job;
    private final PointPlanner planner;

    public Judge(Tolerance rule, Job job) {
        this.rule = rule;
        this.job = job;
        planner = new PointPlanner(job.budget());
    }

    /** The verdicts, in the order of the claims. */
    public List<Verdict> judge(List<Claim> claims) {
        Map<Point, List<Integer>> byPoint = new LinkedHashMap<>();
        for (int i = 0; i < claims.size(); i++) {
            byPoint.computeIfAbsent(claims.get(i).point(), point -> new ArrayList<>(2))
                    .add(i);
        }
        List<List<Integer>> groups = List.copyOf(byPoint.values());
        job.budget()
                .require(Cost.ofTasks(
                        groups.size(),
                        i -> plan(claims, groups.get(i), firstDigits(claims, groups.get(i)))
                                .cost()));
        Verdict[] verdicts = new Verdict[claims.size()];
        job.progress().map(groups.size(), i -> judgePoint(claims, groups.get(i), verdicts));
        return Arrays.asList(verdicts);
    }

    private static int firstDigits(List<Claim> claims, List<Integer> group) {
        return group.stream().mapToInt(i -> claims.get(i).shownDigits()).max().orElseThrow() + SPARE_DIGITS;
    }

    private Plan<Map<Question, Decimal>> plan(List<Claim> claims, List<Integer> group, int digits) {
        Claim first = claims.get(group.get(0));
        Set<Question> questions =
                group.stream().map(i -> claims.get(i).question()).collect(Collectors.toCollection(LinkedHashSet::new));
        Plan<Map<Question, Decimal>> plan = located(first, () -> planner.plan(first.point(), questions, digits));
        return new Plan<>(plan.method(), plan.cost(), () -> located(first, () -> plan.runWithin(job.budget())));
    }

    private static <T> T located(Claim claim, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw refusal.at(claim.place());
        }
    }

    /** Raises the digits while the exact value straddles the edge of a tolerance, and returns the last. */
    private int judgePoint(List<Claim> claims, List<Integer> group, Verdict[] verdicts) {
        List<Integer> open = group;
        for (int digits = firstDigits(claims, group); ; digits = Math.min(Limits.DIGITS, 4 * digits)) {
            Map<Question, Decimal> answers = plan(claims, open, digits).run();
            List<Integer> undecided = new ArrayList<>();
            for (int index : open) {
                Claim claim = claims.get(index);
                Verdict.of(
                                claim,
                                Objects.requireNonNull(answers.get(claim.question())),
                                digits,
                                rule,
                                digits == Limits.DIGITS)
                        .ifPresentOrElse(verdict -> verdicts[index] = verdict, () -> undecided.add(index));
            }
            if (undecided.isEmpty()) {
                return digits;
            }
            open = undecided;
        }
    }
}
