package org.fermitrap.model;

import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/**
 * N identical particles in a system.
 *
 * @param xi the weight ξ of one exchange
 */
public record Model(long particles, Rational xi, int spinStates, Spectrum spectrum) {
    public Model {
        Limits.require("N", particles, 1, Limits.GROUND_PARTICLES);
        Limits.require("the number of spin states", spinStates, 1, Limits.SPIN_STATES);
        if (xi.abs().compareTo(Rational.ONE) > 0) {
            throw new Refusal("xi must be from -1 to 1, not " + Refusal.quote(xi.toDecimalString(6)));
        }
        spectrum.requireHolds(particles);
    }

    /** Spin-polarised particles in a trap of three dimensions, with Ω = 1 and no pair force. */
    public static Model of(long particles, Rational xi) {
        return new Model(particles, xi, 1, HarmonicTrap.of(3));
    }

    public static Model fermions(long particles) {
        return of(particles, Statistics.FERMI.xi());
    }

    /** Refuses any other system. */
    public HarmonicTrap trap() {
        return HarmonicTrap.of(spectrum);
    }

    /** w²/Ω² of a trap. */
    public Rational stiffness() {
        return trap().stiffness(particles);
    }

    /** w, if it is rational. */
    public Optional<Rational> exactQuantum() {
        return spectrum.exactQuantum(particles);
    }

    /** w, in the energy unit of the results. */
    public Ball quantum(int bits) {
        return spectrum.quantum(particles, bits);
    }

    /** The quanta of all particles in the lowest level. */
    public Rational zeroPoint() {
        return spectrum.zeroPoint().times(Rational.of(particles));
    }

    public boolean isFermi() {
        return xi.equals(Statistics.FERMI.xi());
    }

    /** Whether ξ = ±1, so that states can be counted. */
    public boolean isFermiOrBose() {
        return xi.abs().equals(Rational.ONE);
    }

    public boolean hasBeads() {
        return spectrum instanceof HarmonicTrap trap && trap.beads() != HarmonicTrap.EXACT_TIME;
    }

    public boolean hasCoupling() {
        return spectrum instanceof HarmonicTrap trap && trap.coupling().signum() != 0;
    }

    /** Whether the centre-of-mass factor differs from 1. */
    public boolean hasCentreOfMassFactor() {
        return hasCoupling() && trap().centreOfMass();
    }

    public Shells shells() {
        return new Shells(spectrum, spinStates);
    }

    public Model withParticles(long count) {
        return new Model(count, xi, spinStates, spectrum);
    }

    public Model withXi(Rational weight) {
        return new Model(particles, weight, spinStates, spectrum);
    }

    public Model withSpinStates(int count) {
        return new Model(particles, xi, count, spectrum);
    }

    public Model withSpectrum(Spectrum other) {
        return new Model(particles, xi, spinStates, other);
    }

    public Model withDimensions(int count) {
        HarmonicTrap old = trap();
        return withSpectrum(new HarmonicTrap(count, old.omega(), old.coupling(), old.centreOfMass(), old.beads()));
    }

    public Model withOmega(Rational frequency) {
        HarmonicTrap old = trap();
        return withSpectrum(
                new HarmonicTrap(old.dimensions(), frequency, old.coupling(), old.centreOfMass(), old.beads()));
    }

    public Model withCoupling(Rational kappa) {
        HarmonicTrap old = trap();
        return withSpectrum(new HarmonicTrap(old.dimensions(), old.omega(), kappa, old.centreOfMass(), old.beads()));
    }

    public Model withCentreOfMass(boolean included) {
        HarmonicTrap old = trap();
        return withSpectrum(new HarmonicTrap(old.dimensions(), old.omega(), old.coupling(), included, old.beads()));
    }

    public Model withBeads(long count) {
        HarmonicTrap old = trap();
        return withSpectrum(new HarmonicTrap(old.dimensions(), old.omega(), old.coupling(), old.centreOfMass(), count));
    }

    /** What U must be multiplied by to give U, K or V. */
    public Rational shareOfU(Quantity part) {
        return part == Quantity.U
                ? Rational.ONE
                : part == Quantity.K ? spectrum.kineticShare() : Rational.ONE.minus(spectrum.kineticShare());
    }
}
