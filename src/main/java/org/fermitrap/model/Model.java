package org.fermitrap.model;

import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.work.Refusal;

/**
 * N identical particles in a harmonic trap, with harmonic pair forces.
 *
 * @param xi the weight ξ of one exchange
 * @param omega the trap frequency Ω, in the energy unit of the results
 * @param coupling κ = ω²/Ω², positive for repulsion
 * @param centreOfMass whether the centre of mass oscillates at Ω, rather than at w like the other modes
 * @param beads time slices of a primitive path integral, or {@link #EXACT_TIME}
 */
public record Model(
        long particles,
        int dimensions,
        Rational xi,
        int spinStates,
        Rational omega,
        Rational coupling,
        boolean centreOfMass,
        long beads) {
    public static final long EXACT_TIME = 0;

    public Model {
        Limits.require("N", particles, 1, Limits.GROUND_PARTICLES);
        Limits.require("--dim", dimensions, 1, Limits.DIMENSIONS);
        Limits.require("--spin-states", spinStates, 1, Limits.SPIN_STATES);
        Limits.require("--beads", beads, EXACT_TIME, Limits.BEADS);
        if (xi.abs().compareTo(Rational.ONE) > 0) {
            throw new Refusal("--xi must be from -1 to 1, not " + Refusal.quote(xi.toDecimalString(6)));
        }
        if (omega.signum() <= 0) {
            throw new Refusal("--omega must be positive");
        }
        Rational stiffness = stiffness(particles, coupling);
        if (stiffness.signum() <= 0) {
            throw new Refusal("the repulsion unbinds " + particles + " particles; N times --coupling must be below 1");
        }
        if (coupling.signum() != 0 && Math.abs(stiffness.log()) > 2 * Math.log(Limits.FREQUENCY_RATIO)) {
            throw new Refusal("1 - N times --coupling must be from 1e-16 to 1e16; use a weaker coupling");
        }
    }

    /** Spin-polarised particles in three dimensions, with Ω = 1 and no pair force. */
    public static Model of(long particles, Rational xi) {
        return new Model(particles, 3, xi, 1, Rational.ONE, Rational.ZERO, true, EXACT_TIME);
    }

    public static Model fermions(long particles) {
        return of(particles, Statistics.FERMI.xi());
    }

    private static Rational stiffness(long particles, Rational coupling) {
        return coupling.signum() == 0 ? Rational.ONE : Rational.ONE.minus(coupling.times(Rational.of(particles)));
    }

    /** w²/Ω² = 1 − Nκ. */
    public Rational stiffness() {
        return stiffness(particles, coupling);
    }

    /** w, if it is rational. */
    public Optional<Rational> exactFrequency() {
        return stiffness().exactSquareRoot().map(omega::times);
    }

    /** w = Ω√(1 − Nκ). */
    public Ball frequency(int bits) {
        return Ball.of(omega, bits).times(Roots.root(Ball.of(stiffness(), bits), 2, bits), bits);
    }

    public boolean isFermi() {
        return xi.equals(Statistics.FERMI.xi());
    }

    /** Whether ξ = ±1, so that states can be counted. */
    public boolean isFermiOrBose() {
        return xi.abs().equals(Rational.ONE);
    }

    public boolean hasBeads() {
        return beads != EXACT_TIME;
    }

    /** Whether the centre-of-mass factor differs from 1. */
    public boolean hasCentreOfMassFactor() {
        return centreOfMass && coupling.signum() != 0;
    }

    public Shells shells() {
        return new Shells(dimensions, spinStates);
    }

    public Model withParticles(long count) {
        return new Model(count, dimensions, xi, spinStates, omega, coupling, centreOfMass, beads);
    }

    public Model withDimensions(int count) {
        return new Model(particles, count, xi, spinStates, omega, coupling, centreOfMass, beads);
    }

    public Model withXi(Rational weight) {
        return new Model(particles, dimensions, weight, spinStates, omega, coupling, centreOfMass, beads);
    }

    public Model withSpinStates(int count) {
        return new Model(particles, dimensions, xi, count, omega, coupling, centreOfMass, beads);
    }

    public Model withOmega(Rational frequency) {
        return new Model(particles, dimensions, xi, spinStates, frequency, coupling, centreOfMass, beads);
    }

    public Model withCoupling(Rational kappa) {
        return new Model(particles, dimensions, xi, spinStates, omega, kappa, centreOfMass, beads);
    }

    public Model withCentreOfMass(boolean included) {
        return new Model(particles, dimensions, xi, spinStates, omega, coupling, included, beads);
    }

    public Model withBeads(long count) {
        return new Model(particles, dimensions, xi, spinStates, omega, coupling, centreOfMass, count);
    }
}
