package org.fermitrap.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/** One run of {@code compare}: files are read first, so that a bad one stops it before any work. */
public final class Comparison {
    static final Option COLUMNS = Option.of(
            "columns", "NAMES", "", "The columns of a file with no header, such as N,beta,U; - leaves one out");
    public static final Option MAP =
            Option.of("map", "NAME=MEANING", "", "What an unusual header means, such as Etot=U, dE=error or x=ignore");

    public static final Usage USAGE = new Usage(
            "FILE... [OPTIONS]",
            "Check your own table against exact values, and explain what differs."
                    + "%nIt reads CSV, TSV, aligned columns and JSON. Options supply what the file lacks.",
            Setting.OF_POINT,
            List.of(COLUMNS, Tolerance.RELATIVE, Tolerance.ABSOLUTE, Tolerance.SIGMAS),
            List.of(
                    "compare results.csv",
                    "compare energies.dat -n 10 --columns beta,U,error --beads 32 --junit report.xml"));

    private final Tolerance rule;
    private final ClaimReader reader;
    private final Consumer<String> remarks;
    private final List<Claim> claims = new ArrayList<>();

    /**
     * Checks the options.
     *
     * @param maps the {@code NAME=MEANING} pairs
     * @param remarks takes what is left unchecked
     */
    public Comparison(Options options, List<String> maps, Consumer<String> remarks) {
        this.remarks = remarks;
        rule = Tolerance.of(options);
        reader = new ClaimReader(options, maps);
        options.requireAllUsed("compare");
    }

    public void read(String file, byte[] bytes) {
        try {
            claims.addAll(reader.read(file, bytes, remarks));
        } catch (Refusal refusal) {
            throw refusal.at(file);
        }
    }

    public Report run(Job job) {
        List<Verdict> verdicts = Hints.add(new Judge(rule, job).judge(claims), rule, job, remarks);
        warnOfWeakPasses(verdicts);
        return new Report(verdicts, rule.sigmas().doubleValue());
    }

    /** Passes that follow the rule but show little. */
    private void warnOfWeakPasses(List<Verdict> verdicts) {
        List<Verdict> empty = verdicts.stream()
                .filter(verdict -> verdict.agrees()
                        && verdict.digits() == 0
                        && verdict.exact().isFinite())
                .toList();
        if (!empty.isEmpty()) {
            remarks.accept(empty.get(0).claim().place() + ": warning: " + empty.size()
                    + " of the values, from this one on, are within tolerance but have no "
                    + "right digit; print more digits, or use --rtol");
        }
        List<Verdict> barred = verdicts.stream()
                .filter(verdict -> verdict.claim().printed().error().isPresent())
                .toList();
        if (!barred.isEmpty()
                && barred.stream()
                        .allMatch(verdict -> Math.abs(Math.abs(verdict.residual())
                                                * rule.sigmas().doubleValue()
                                        - 1)
                                < 0.01)) {
            remarks.accept("warning: every error bar equals the distance from the exact value; if that column is a "
                    + "deviation, it makes any value pass, so use --map NAME=ignore");
        }
    }
}
