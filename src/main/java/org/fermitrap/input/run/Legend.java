package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.work.Refusal;

/**
 * What the columns of one run are.
 *
 *
 * @param sums the estimators that the user has formed
 * @param settings those that columns give
 */
public record Legend(
        Provenance provenance, List<Channel> channels, List<Estimator> sums, Map<Integer, Meaning.Given> settings) {
    static Legend of(Provenance provenance, List<Channel> channels) {
        return new Legend(provenance, channels, List.of(), Map.of());
    }

    public String program() {
        return provenance.program();
    }

    Legend with(UnaryOperator<Channel> change) {
        return new Legend(provenance, channels.stream().map(change).toList(), sums, settings);
    }

    public Optional<Channel> temperature() {
        return channels.stream()
                .filter(channel -> channel.role() == Channel.Role.TEMPERATURE)
                .findFirst();
    }

    List<String> names() {
        return channels.stream().map(Channel::name).toList();
    }

    public List<String> unknownNames() {
        return channels.stream()
                .filter(channel -> channel.role() == Channel.Role.UNKNOWN)
                .map(Channel::name)
                .toList();
    }

    /** Whether an unknown name may be that of a sign or a weight. */
    public static boolean mayBeWeight(String name) {
        return name.matches("(?i)s|(?:l(?:og|n)_?)?(?:w|weights?)|phase|parity|.*(?:sign|sgn).*");
    }

    /** The meaning of a column that may hold the energy. It must not get the sign twice. */
    public static String asEnergy(String name) {
        return name.matches("(?i).+(?:sign|sgn|[*_ ]?s)\\W*|\\W*(?:sign|sgn|s)[*_ ].+") ? "U*sign" : "U";
    }

    public List<Estimator> estimators() {
        List<Estimator> all = new ArrayList<>();
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            if (channel.role().isEstimator()) {
                all.add(Estimator.of(i, channel));
            }
        }
        all.addAll(sums);
        return all;
    }

    /**
     * The columns that its program does not write, but whose names are those of estimators. They earn no pass, and may
     * block one. The potential energy of LAMMPS is unknown only where it lacks the trap.
     */
    public List<Estimator> asides() {
        List<Estimator> asides = new ArrayList<>();
        for (int i = 0; i < channels.size() && !program().isEmpty(); i++) {
            Channel channel = channels.get(i);
            Meaning meaning = RunHeading.declared(channel.name()).orElse(Meaning.Other.VALUE);
            Channel.Role role = ColumnMaps.role(meaning, channel.name());
            if (channel.role() == Channel.Role.UNKNOWN && role.isEstimator() && role != Channel.Role.SIGN) {
                asides.add(Estimator.of(i, channel.holding(meaning, role, ColumnMaps.scale(meaning, channel.scale()))));
            }
        }
        asides.removeIf(aside -> program().equals(Provenance.LAMMPS) && aside.quantity() == Quantity.V);
        return asides;
    }

    /** With the bins among the columns that its program does not write. Their names leave no doubt. */
    Legend withBins() {
        return with(channel -> RunHeading.declared(channel.name())
                .filter(meaning -> channel.role() == Channel.Role.UNKNOWN && RunHeading.isBin(meaning))
                .map(bin -> channel.holding(bin, Channel.Role.FROM_CATALOGUE, ColumnMaps.scale(bin, channel.scale())))
                .orElse(channel));
    }

    /** What its estimators with a coordinate are. */
    public List<Meaning.Result> bins() {
        return estimators().stream()
                .filter(Estimator::isBin)
                .flatMap(bin -> bin.result().stream())
                .toList();
    }

    /** Whether a column holds U, K or V, even one that is not checked. */
    public boolean hasEnergy() {
        return estimators().stream().anyMatch(estimator -> estimator.quantity().isPartOfU())
                || channels.stream().anyMatch(channel -> channel.role() == Channel.Role.IGNORED_ENERGY);
    }

    /** The columns that estimators need. */
    Set<Integer> needed() {
        return Stream.concat(estimators().stream().flatMap(estimator -> estimator.terms().stream()), weights().stream())
                .map(Estimator.Term::column)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The columns of weights and of their logarithms. A row counts by the product of them all. */
    public List<Estimator.Term> weights() {
        return IntStream.range(0, channels.size())
                .filter(i -> channels.get(i).role() == Channel.Role.WEIGHT
                        || channels.get(i).role() == Channel.Role.LOG_WEIGHT)
                .mapToObj(i -> new Estimator.Term(i, channels.get(i).scale()))
                .toList();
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
                        channel.role() == Channel.Role.UNKNOWN ? Leftover.Fate.UNKNOWN : Leftover.Fate.SET_ASIDE,
                        Refusal.quote(channel.name())));
            }
        }
        return unused;
    }
}
