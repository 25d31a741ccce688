package org.fermitrap.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.primes.Primes;
import org.fermitrap.arith.modular.ChineseRemainder;
import org.fermitrap.arith.modular.OddPointGrid;
import org.fermitrap.arith.modular.PrimeField;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Progress;

/**
 * z_N from its values at roots of unity modulo many small primes, one prime to a thread. Every result passes
 * {@link SelfCheck} before it is returned.
 */
public final class ModularEngine {
    private static final int JOIN_CHUNK = 512;

    private ModularEngine() {}

    /** A prime with a root of unity for this many rows of points. */
    private record Modulus(PrimeField field, int rows) {}

    public static Polynomial expand(ReducedPartition z, Progress progress) {
        List<Modulus> moduli = moduli(z);
        List<PrimeField> fields = new ArrayList<>();
        for (Modulus modulus : moduli) {
            fields.add(modulus.field());
        }
        ChineseRemainder joiner = new ChineseRemainder(fields);
        int length = z.length();
        int[][] residues = progress.map(
                        moduli.size(),
                        i -> new ModularImage(z, fields.get(i), moduli.get(i).rows()).coefficients(joiner.weight(i)))
                .toArray(new int[0][]);
        BigInteger[] coefficients = new BigInteger[length];
        Parallel.map((length + JOIN_CHUNK - 1) / JOIN_CHUNK, chunk -> {
            for (int i = chunk * JOIN_CHUNK; i < Math.min(length, (chunk + 1) * JOIN_CHUNK); i++) {
                coefficients[i] = joiner.join(residues, i);
            }
            return chunk;
        });
        Polynomial polynomial = new Polynomial(z.lowestPower(), Arrays.asList(coefficients));
        SelfCheck.require(z, polynomial);
        return polynomial;
    }

    public static Cost cost(ReducedPartition z) {
        double bits = z.valueAtOne().bitLength();
        double primes = Math.ceil(bits / 22);
        double points = z.length() + OddPointGrid.LANES;
        double perPoint = 4e-11 * z.particles() * z.particles() + 3e-9 * z.particles() + 1e-7 + 1e-9 * primes;
        return new Cost(primes * points * perPoint, points * (4 * primes + bits / 8 + 64 + 48.0 * Parallel.cores()));
    }

    /** Large primes whose product exceeds twice z_N(1), taking more rows than needed only when the primes run out. */
    private static List<Modulus> moduli(ReducedPartition z) {
        int largest = PrimeField.largestPrimeFor(Math.max(z.particles() + 2, OddPointGrid.TERMS_PER_REDUCTION));
        BigInteger bound = z.valueAtOne().shiftLeft(1);
        BigInteger product = BigInteger.ONE;
        List<Modulus> moduli = new ArrayList<>();
        Set<Integer> used = new HashSet<>();
        for (int rows = (z.length() - 1) / OddPointGrid.LANES + 1; ; rows++) {
            int order = 2 * OddPointGrid.LANES * rows;
            if (order > largest) {
                throw new IllegalStateException("too few primes for " + z);
            }
            for (int candidate = (largest - 1) / order * order + 1; candidate > largest / 8; candidate -= order) {
                if (Primes.isPrime(candidate) && used.add(candidate)) {
                    moduli.add(new Modulus(new PrimeField(candidate), rows));
                    product = product.multiply(BigInteger.valueOf(candidate));
                    if (product.compareTo(bound) > 0) {
                        return moduli;
                    }
                }
            }
        }
    }
}
