package org.fermitrap.arith.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.primes.Primes;

class ModularTest {
    @Property(seed = "1", tries = 12)
    void interpolationRecoversAPolynomialFromItsValues(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3) int rows,
            @ForAll @IntRange(min = 0, max = 2000) int lowest) {
        int points = rows * OddPointGrid.LANES;
        int largest = PrimeField.largestPrimeFor(OddPointGrid.TERMS_PER_REDUCTION);
        int prime = IntStream.iterate((largest - 1) / (2 * points) * 2 * points + 1, p -> p - 2 * points)
                .filter(Primes::isPrime)
                .findFirst()
                .orElseThrow();
        PrimeField field = new PrimeField(prime);
        int[] coefficients = new Random(seed).ints(points - 5, 0, prime).toArray();
        long root = field.rootOfUnity(2 * points);
        double[][] values = new double[rows][OddPointGrid.LANES];
        for (int j = 0; j < points; j++) {
            long b = field.pow(root, 2L * j + 1);
            long value = 0;
            for (int i = coefficients.length - 1; i >= 0; i--) {
                value = (value * b + coefficients[i]) % prime;
            }
            values[j / OddPointGrid.LANES][j % OddPointGrid.LANES] =
                    field.centred(field.times(value, field.pow(b, lowest)));
        }
        OddPointGrid grid = new OddPointGrid(field, rows);
        assertThat(grid.interpolate(values, lowest, coefficients.length, 1)).isEqualTo(coefficients);
        BigInteger gap = BigInteger.valueOf(1 - field.pow(root, 301));
        assertThat(field.lifted(grid.inversePowersOfGaps(3)[301]))
                .isEqualTo(gap.modPow(BigInteger.valueOf(-3), BigInteger.valueOf(prime))
                        .intValue());
    }

    @Property(seed = "1")
    void residuesJoinToTheirInteger(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int count) {
        List<PrimeField> fields = IntStream.iterate(Primes.nextPrime(20_000_000), p -> Primes.nextPrime(p + 1))
                .limit(count)
                .mapToObj(PrimeField::new)
                .toList();
        BigInteger half = fields.stream()
                .map(field -> BigInteger.valueOf(field.prime()))
                .reduce(BigInteger.ONE, BigInteger::multiply)
                .shiftRight(1);
        ChineseRemainder joiner = new ChineseRemainder(fields);
        for (BigInteger value : List.of(
                BigInteger.ZERO, BigInteger.ONE, half, new BigInteger(half.bitLength() - 1, new Random(seed)))) {
            int[][] residues = IntStream.range(0, count)
                    .mapToObj(i ->
                            new int[] {(int) fields.get(i).times(fields.get(i).residue(value), joiner.weight(i))})
                    .toArray(int[][]::new);
            assertThat(joiner.join(residues, 0)).isEqualTo(value);
        }
    }
}
