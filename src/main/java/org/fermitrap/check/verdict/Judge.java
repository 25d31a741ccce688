package org.fermitrap.check.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.evaluate.Ask;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Job;

/** Gives every claim its verdict. A point is computed once, however many claims it has. */
public final class Judge {
    /** This many more digits are computed than are shown, so that a second computation is rare. */
    private static final int SPARE_DIGITS = 8;

    /** Values of up to this many digits are all computed to the same number, so that they can share their work. */
    private static final int USUAL_DIGITS = 48;

    private final Tolerance rule;
    private final Job job;

    public Judge(Tolerance rule, Job job) {
        this.rule = rule;
        this.job = job;
    }

    /**
     * The verdicts, in the order of the claims. The digits are raised while an exact value straddles the edge of a
     * tolerance.
     */
    public List<Verdict> judge(List<Claim> claims) {
        Verdict[] verdicts = new Verdict[claims.size()];
        int[] digits = firstDigits(claims);
        List<Integer> open = IntStream.range(0, claims.size()).boxed().toList();
        while (!open.isEmpty()) {
            List<Integer> asked = open;
            new Evaluator(job.budget())
                    .answer(
                            asked.stream()
                                    .map(index -> ask(claims.get(index), digits[index]))
                                    .toList(),
                            i -> claims.get(asked.get(i)).place(),
                            job.progress(),
                            (i, exact) -> {
                                int index = asked.get(i);
                                verdicts[index] = Verdict.of(
                                                claims.get(index),
                                                Decimal.parse(exact),
                                                digits[index],
                                                rule,
                                                digits[index] == Limits.DIGITS)
                                        .orElse(null);
                                digits[index] = Math.min(Limits.DIGITS, 4 * digits[index]);
                                return index;
                            });
            open = asked.stream().filter(index -> verdicts[index] == null).toList();
        }
        return Arrays.asList(verdicts);
    }

    private static int[] firstDigits(List<Claim> claims) {
        int[] digits = claims.stream()
                .mapToInt(claim -> claim.shownDigits() + SPARE_DIGITS)
                .toArray();
        int usual =
                Arrays.stream(digits).filter(own -> own <= USUAL_DIGITS).max().orElse(0);
        Arrays.setAll(
                digits, i -> digits[i] <= USUAL_DIGITS ? usual : Math.min(Limits.DIGITS, (digits[i] + 15) / 16 * 16));
        return digits;
    }

    private static Ask ask(Claim claim, int digits) {
        Question question = claim.question();
        return Ask.of(claim.point(), question.observable(), question.place(), digits);
    }
}
