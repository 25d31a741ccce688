package org.fermitrap.check.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Models;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.model.Model;
import org.junit.jupiter.api.Test;

class ExactValuesTest {
    /** The time is that of the estimates, so the count does not depend on the machine. */
    @Test
    void batchesUseUpTheTimeForAdvice() {
        ExactValues values = ExactValues.rough(0.05, 0.05);
        long known = IntStream.range(0, 300)
                .mapToObj(i -> Models.at(Model.fermions(60), "0." + (300 + i)))
                .filter(point -> values.inBatch(() -> values.of(point, Question.of(Quantity.U)))
                        .isPresent())
                .count();
        assertThat(known).isBetween(1L, 299L);
    }
}
