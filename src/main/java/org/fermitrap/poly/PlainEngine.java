package org.fermitrap.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fermitrap.work.Cost;

/**
 * z_N from the recurrence on BigInteger coefficients: the readable reference for {@link ModularEngine}.
 *
 * <p>With t_m = z_m·Π_(j=m+1..n) (1 − b^j)^d, the recurrence reads n·z_n = g Σ_k ξ^(k−1)·t_(n−k)/(1 − b^k)^d. Each
 * division is exact, since k consecutive j hold a multiple of k.
 */
public final class PlainEngine {
    private PlainEngine() {}

    public static Polynomial expand(ReducedPartition z) {
        // No step carries anything downwards, so powers past the final degree can be dropped throughout.
        int length = z.degreeBound() + 1;
        List<BigInteger[]> scaled = new ArrayList<>();
        scaled.add(zeros(length));
        scaled.get(0)[0] = BigInteger.ONE;
        for (int n = 1; n <= z.particles(); n++) {
            BigInteger[] sum = zeros(length);
            for (int k = 1; k <= n; k++) {
                BigInteger[] earlier = scaled.get(n - k);
                for (int pass = 0; pass < z.dimensions(); pass++) {
                    multiplyByGap(earlier, n);
                }
                BigInteger[] term = earlier.clone();
                for (int pass = 0; pass < z.dimensions(); pass++) {
                    divideByGap(term, k);
                }
                boolean negative = z.xi() < 0 && k % 2 == 0;
                for (int i = 0; i < length; i++) {
                    sum[i] = negative ? sum[i].subtract(term[i]) : sum[i].add(term[i]);
                }
            }
            for (int i = 0; i < length; i++) {
                sum[i] = sum[i].multiply(BigInteger.valueOf(z.spinStates())).divide(BigInteger.valueOf(n));
            }
            scaled.add(sum);
        }
        return new Polynomial(0, Arrays.asList(scaled.get(z.particles())));
    }

    public static Cost cost(ReducedPartition z) {
        double cells = (double) z.particles() * (z.degreeBound() + 1);
        double bytes = z.valueAtOne().bitLength() / 8.0;
        return new Cost(cells * z.particles() * z.dimensions() * (2e-8 + 3e-10 * bytes), cells * (64 + bytes));
    }

    private static BigInteger[] zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    /** Times 1 − b^k. */
    private static void multiplyByGap(BigInteger[] series, int k) {
        for (int i = series.length - 1; i >= k; i--) {
            series[i] = series[i].subtract(series[i - k]);
        }
    }

    /** Over 1 − b^k. */
    private static void divideByGap(BigInteger[] series, int k) {
        for (int i = k; i < series.length; i++) {
            series[i] = series[i].add(series[i - k]);
        }
    }
}
