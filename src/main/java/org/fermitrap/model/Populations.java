package org.fermitrap.model;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.limits.Limits;

/** The fixed numbers of particles of each species. Species do not exchange. */
public record Populations(List<Long> counts) {
    public Populations {
        Limits.require("the number of species", counts.size(), 1, Limits.SPECIES);
        BigInteger total = BigInteger.ZERO;
        for (long count : counts) {
            Limits.require(
                    counts.size() == 1 ? "N" : "a population",
                    count,
                    counts.size() == 1 ? 1 : 0,
                    Limits.GROUND_PARTICLES);
            total = total.add(BigInteger.valueOf(count));
        }
        Limits.require("N", Rational.of(total), 1, Limits.GROUND_PARTICLES);
        counts = List.copyOf(counts);
    }

    public static Populations of(long particles) {
        return new Populations(List.of(particles));
    }

    public long total() {
        long total = 0;
        for (long count : counts) {
            total += count;
        }
        return total;
    }

    public long largest() {
        return Collections.max(counts);
    }

    /** How many species have each population but zero. */
    public Map<Long, Integer> distinct() {
        if (counts.size() == 1) {
            return Map.of(counts.get(0), 1);
        }
        Map<Long, Integer> species = new TreeMap<>();
        for (long count : counts) {
            if (count > 0) {
                species.put(count, species.getOrDefault(count, 0) + 1);
            }
        }
        return species;
    }

    /** The species that have any particles. */
    public int species() {
        return counts.size() - Collections.frequency(counts, 0L);
    }

    @Override
    public String toString() {
        return counts.stream().map(String::valueOf).collect(Collectors.joining("+"));
    }
}
