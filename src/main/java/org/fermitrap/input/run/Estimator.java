package org.fermitrap.input.run;

import java.util.List;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;

/** A sum of columns whose mean is U, K, V or the sign. */
public record Estimator(Channel.Role role, String name, List<Term> terms) {
    /** One column, with its sign in its scale. */
    public record Term(int column, Channel.Scale scale) {}

    public Quantity quantity() {
        return role.quantity().orElseThrow();
    }

    /** A potential energy with a kinetic one. */
    public Estimator plus(Estimator kinetic) {
        return new Estimator(
                Channel.Role.TOTAL,
                name + (kinetic.name.startsWith("-") ? "" : "+") + kinetic.name,
                Stream.concat(terms.stream(), kinetic.terms.stream()).toList());
    }
}
