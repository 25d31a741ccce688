package org.fermitrap.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Models;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;

/**
 * The paper's central check. U_rec, from the exact polynomial z_N in BigDecimal, is held against the solver that
 * integrates the generating function in doubles. The two share no numerical code.
 */
class PapersTwoMethodsTest {
    @Property(seed = "1", tries = 250)
    void theSolverGivesURec(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int n) {
        Point point = Models.between(new Random(seed), Model.fermions(n), -6, 3);
        double uRec = Models.values(point, List.of(Quantity.U), 18, Route.POLYNOMIAL)
                .get(0)
                .toDouble();
        assertThat(new Solver(point).value(Quantity.U)).isCloseTo(uRec, within(1e-12 * uRec));
    }

    @Property(seed = "1", tries = 250)
    void theyAgreeOnAllThatFollowsFromZ(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int n) {
        SolverTest.assertAgrees(Models.between(new Random(seed), Model.fermions(n), -6, 3), Route.POLYNOMIAL);
    }
}
