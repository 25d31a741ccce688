package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.work.Refusal;

/**
 * What the columns of one run are.
 *
 * @param program that wrote it, or empty for a plain table
 * @param sums the estimators that the user has formed
 * @param settings those that columns give
 */
public record Legend(
        String program, List<Channel> channels, List<Estimator> sums, Map<Integer, Meaning.Given> settings) {
    static Legend of(String program, List<Channel> channels) {
        return new Legend(program, channels, List.of(), Map.of());
    }

    List<String> names() {
        return channels.stream().map(Channel::name).toList();
    }

    public List<Estimator> estimators() {
        List<Estimator> all = new ArrayList<>();
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            if (channel.role().quantity().isPresent()) {
                all.add(new Estimator(
                        channel.role(),
                        (channel.scale().size() < 0 ? "-" : "") + channel.name(),
                        List.of(new Estimator.Term(i, channel.scale()))));
            }
        }
        all.addAll(sums);
        return all;
    }

    /** The columns that estimators need. */
    Set<Integer> needed() {
        return estimators().stream()
                .flatMap(estimator -> estimator.terms().stream())
                .map(Estimator.Term::column)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The columns that play no part. */
    List<Leftover> unused() {
        Set<Integer> needed = needed();
        List<Leftover> unused = new ArrayList<>();
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            if (!needed.contains(i) && channel.role() != Channel.Role.STEP && channel.role() != Channel.Role.SETTING) {
                unused.add(new Leftover(
                        0,
                        channel.role() == Channel.Role.IDLE ? Leftover.Fate.SET_ASIDE : Leftover.Fate.UNKNOWN,
                        Refusal.quote(channel.name())));
            }
        }
        return unused;
    }
}
