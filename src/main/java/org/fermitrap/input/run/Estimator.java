package org.fermitrap.input.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.meaning.Meaning;

/**
 * A sum of columns whose mean has an exact value.
 *
 * @param result what its name or {@code --map} says that it is
 * @param span the neighbouring bins that it is the mean of, from that result on, or else 1
 */
public record Estimator(Channel.Role role, String name, List<Term> terms, Optional<Meaning.Result> result, int span) {
    /** One column, with its sign in its scale. */
    public record Term(int column, Channel.Scale scale) {}

    public Quantity quantity() {
        return role.quantity().orElseGet(() -> result.orElseThrow().observable());
    }

    public boolean isBin() {
        return !quantity().coordinates().isEmpty();
    }

    static Estimator of(int column, Channel channel) {
        return new Estimator(
                channel.role(),
                (channel.scale().size() < 0 ? "-" : "") + channel.name(),
                List.of(new Term(column, channel.scale())),
                channel.result(),
                1);
    }

    /** The mean of neighbouring bins. */
    public static Estimator meanOf(List<Estimator> bins) {
        Estimator first = bins.get(0);
        return new Estimator(
                first.role,
                first.name + " to " + bins.get(bins.size() - 1).name,
                bins.stream()
                        .flatMap(bin -> bin.terms.stream())
                        .map(term -> new Term(term.column, term.scale.times(1.0 / bins.size())))
                        .toList(),
                first.result,
                bins.size());
    }

    /** A potential energy with a kinetic one. */
    public Estimator plus(Estimator kinetic) {
        return new Estimator(
                Channel.Role.TOTAL,
                name + (kinetic.name.startsWith("-") ? "" : "+") + kinetic.name,
                Stream.concat(terms.stream(), kinetic.terms.stream()).toList(),
                Optional.empty(),
                1);
    }
}
