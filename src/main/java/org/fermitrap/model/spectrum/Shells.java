package org.fermitrap.model.spectrum;

import java.math.BigInteger;
import org.fermitrap.arith.Rational;

/** The levels of a spectrum with their spin states, and how fermions fill them. */
public record Shells(Spectrum spectrum, long spinStates) {
    /** The states g_ν of one level. */
    public BigInteger states(long level) {
        return spectrum.states(level).multiply(BigInteger.valueOf(spinStates));
    }

    /** The states of all lower levels. */
    public BigInteger statesBelow(long level) {
        return spectrum.statesBelow(level).multiply(BigInteger.valueOf(spinStates));
    }

    /**
     * The quanta of N fermions that fill all levels below this one and put the rest in it. A negative rest is holes.
     */
    public Rational quanta(long level, long particles) {
        Rational below = spectrum.quantaBelow(level).times(Rational.of(spinStates));
        BigInteger rest = BigInteger.valueOf(particles).subtract(statesBelow(level));
        return rest.signum() == 0 ? below : below.plus(spectrum.quanta(level).times(Rational.of(rest)));
    }

    /** The lowest level that N fermions at T = 0 do not fill: the paper's L + 1. */
    public long firstUnfilled(long particles) {
        return spectrum.levelBeyond(particles / spinStates);
    }

    /** The fermions in the partly filled level at T = 0; none at a closed shell. */
    public long openShellParticles(long particles) {
        return particles - statesBelow(firstUnfilled(particles)).longValueExact();
    }

    /** The paper's M_N: the quanta of the fermion ground state. */
    public Rational groundQuanta(long particles) {
        return quanta(firstUnfilled(particles), particles);
    }
}
