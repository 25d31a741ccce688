package org.fermitrap.model.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorsTest {
    @ParameterizedTest
    @CsvSource({"1,40", "2,60", "3,120", "4,20", "6,7"})
    void leadersAndTheirImagesAreEachVectorOnce(int dimensions, int most) {
        int radius = (int) Math.sqrt(most);
        int side = 2 * radius + 1;
        Map<Long, Set<String>> cube = new HashMap<>();
        for (int index = 0; index < Math.pow(side, dimensions); index++) {
            int digits = index;
            int[] vector = IntStream.range(0, dimensions)
                    .map(axis -> digits / (int) Math.pow(side, axis) % side - radius)
                    .toArray();
            cube.computeIfAbsent(Vectors.square(vector), shell -> new HashSet<>())
                    .add(Arrays.toString(vector));
        }
        for (long shell = 1; shell <= most; shell++) {
            List<int[]> leaders = Vectors.leaders(dimensions, shell);
            Set<String> expected = cube.getOrDefault(shell, Set.of());
            assertThat(leaders.stream()
                            .flatMap(leader -> Vectors.images(leader).stream())
                            .map(Arrays::toString)
                            .sorted()
                            .toList())
                    .isEqualTo(expected.stream().sorted().toList());
            assertThat(leaders.stream().mapToInt(Vectors::imageCount).sum()).isEqualTo(expected.size());
            assertThat(Vectors.exist(dimensions, shell)).isEqualTo(!expected.isEmpty());
        }
    }
}
