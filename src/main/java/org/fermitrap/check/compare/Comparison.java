package org.fermitrap.check.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fermitrap.sweep.Options;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/** One run of {@code compare}: files are read first, so that a bad one stops it before any work. */
public final class Comparison {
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
        return new Report(
                Hints.add(new Judge(rule, job).judge(claims), rule, job, remarks),
                rule.sigmas().doubleValue());
    }
}
