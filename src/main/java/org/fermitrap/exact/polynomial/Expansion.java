package org.fermitrap.exact.polynomial;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fermitrap.arith.vector.VectorSeries;
import org.fermitrap.poly.ModularEngine;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Lazy;
import org.fermitrap.work.Progress;

/** z_N, expanded when it is first needed, for all points that share it. */
public final class Expansion {
    private final ReducedPartition z;
    private final int length;
    private final Cost cost;
    private final Lazy<Polynomial> polynomial;
    private final Map<Integer, VectorSeries> byMoment = new ConcurrentHashMap<>();

    public Expansion(ReducedPartition z) {
        this.z = z;
        length = z.length();
        cost = ModularEngine.cost(z);
        polynomial = new Lazy<>(() -> ModularEngine.expand(z, new Progress()));
    }

    public ReducedPartition z() {
        return z;
    }

    public int length() {
        return length;
    }

    public Cost cost() {
        return cost;
    }

    public Polynomial polynomial() {
        return polynomial.get();
    }

    /** Σ i^moment·c_i·b^i, with i counted from the lowest power. */
    public VectorSeries series(int moment) {
        Polynomial expanded = polynomial();
        return byMoment.computeIfAbsent(moment, key -> new VectorSeries(expanded.coefficients(), moment));
    }
}
