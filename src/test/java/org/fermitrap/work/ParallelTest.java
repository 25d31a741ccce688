package org.fermitrap.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void resultsKeepTheirOrderAndProgressCountsThem() {
        Progress progress = new Progress();
        assertThat(progress.map(500, i -> i * i))
                .isEqualTo(IntStream.range(0, 500).map(i -> i * i).boxed().toList());
        assertThat(progress.done()).isEqualTo(progress.expected()).isEqualTo(500);
    }

    @Test
    void theFirstFailureIsTheOneReported() {
        assertThatThrownBy(() -> Parallel.map(1000, i -> {
                    if (i >= 7) {
                        throw new Refusal("task " + i);
                    }
                    return i;
                }))
                .hasMessage("task 7");
    }

    @Test
    void resultsAreHandedOverInOrderUpToAFailure() {
        List<Integer> received = new ArrayList<>();
        IntFunction<Integer> task = i -> {
            if (i == 5000) {
                throw new Refusal("task " + i);
            }
            return i;
        };
        assertThatThrownBy(() -> Parallel.inOrder(10_000, task, received::add)).hasMessage("task 5000");
        assertThat(received).isEqualTo(IntStream.range(0, 5000).boxed().toList());
    }
}
