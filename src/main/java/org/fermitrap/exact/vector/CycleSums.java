package org.fermitrap.exact.vector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.model.spectrum.TrapSpectrum;

/** The sums h_k of one particle and their moments, as in {@link Spectrum#cycleSums}, at many temperatures at once. */
interface CycleSums {
    /** The moments of one particle at b, b², … and b^terms. Terms of about 2^(−cutBits) enter only the radius. */
    List<Moments> at(Mode mode, int terms, int order, int cutBits);

    /** Picks the sums for a spectrum, and prepares their constants at this precision. */
    static CycleSums of(Spectrum spectrum, int bits) {
        if (spectrum instanceof TrapSpectrum trap) {
            return product(
                    trap.well().aspect(),
                    aspect -> new OscillatorSums(
                            trap instanceof HarmonicTrap
                                    ? Optional.empty()
                                    : Optional.of(OscillatorSums.axis(trap.well(), aspect, bits))));
        }
        if (spectrum instanceof PeriodicBox box && box.shape().cutoff().isEmpty()) {
            return product(box.shape().twist(), twist -> new ThetaSums(twist, bits));
        }
        return new LevelSums(spectrum, bits);
    }

    /** Multiplies the sums of the axes, each of which has one of these parameters. Equal axes are summed once. */
    static CycleSums product(List<Rational> parameters, Function<Rational, CycleSums> axis) {
        Map<CycleSums, Integer> counts = new LinkedHashMap<>();
        for (Rational parameter : new LinkedHashSet<>(parameters)) {
            counts.put(axis.apply(parameter), Collections.frequency(parameters, parameter));
        }
        return (mode, terms, order, cutBits) -> {
            List<Moments> product = new ArrayList<>();
            for (Map.Entry<CycleSums, Integer> count : counts.entrySet()) {
                List<Moments> own = count.getKey().at(mode, terms, order, cutBits);
                for (int k = 0; k < terms; k++) {
                    Moments all = own.get(k).pow(count.getValue());
                    own.set(k, product.isEmpty() ? all : product.get(k).times(all));
                }
                product = own;
            }
            return product;
        };
    }

    /** An estimate of the operations that {@link #at} takes, and of the vectors that it holds besides its result. */
    record Work(double operations, double vectors) {}

    static Work work(Spectrum spectrum, double x, int terms, int order, double bits) {
        double reach = bits * Math.log(2);
        if (spectrum instanceof TrapSpectrum trap) {
            return new Work(Set.copyOf(trap.well().aspect()).size() * (30 + (8.0 + 4 * order) * terms), 0);
        }
        if (spectrum instanceof PeriodicBox box && box.shape().cutoff().isEmpty()) {
            double first = Math.max(1, 10 / (reach * x));
            double powers = Math.max(0, 2 * Math.sqrt(reach / x) * (Math.sqrt(terms + 1.0) - Math.sqrt(first)));
            double axes = 0;
            for (Rational twist : Set.copyOf(box.shape().twist())) {
                axes += twist.signum() == 0 ? 1 : 2;
            }
            return new Work(axes * (40 + 0.6 * powers + (4.0 + 4 * order) * terms), reach);
        }
        double levels = (double) spectrum.levelFrom(reach / x);
        double powers = levels + (terms - 1.0) * (double) spectrum.levelFrom(2 * reach / (x * terms));
        return new Work((spectrum instanceof PeriodicBox ? 2 : 25) * levels + 0.6 * powers + terms * order, 3 * levels);
    }
}
