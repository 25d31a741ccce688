package org.fermitrap.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Surd;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.model.spectrum.TrapSpectrum;
import org.fermitrap.model.spectrum.Well;
import org.fermitrap.work.Refusal;

/**
 * Particles in a system.
 *
 * @param xi the weight ξ of one exchange
 */
public record Model(Populations populations, Rational xi, int spinStates, Spectrum spectrum) {
    public Model {

        Limits.require("the number of spin states", spinStates, 1, Limits.SPIN_STATES);
        if (xi.abs().compareTo(Rational.ONE) > 0) {
            throw new Refusal("xi must be from -1 to 1, not " + Refusal.quote(xi.toDecimalString(6)));
        }
        spectrum.requireHolds(populations.total());
        if (spectrum.levelCount() != Spectrum.ENDLESS) {
            new IdealGas(populations.largest(), spectrum, xi, spinStates).requireRoom();
        }
    }

    /** Of one species. */
    public Model(long particles, Rational xi, int spinStates, Spectrum spectrum) {
        this(Populations.of(particles), xi, spinStates, spectrum);
    }

    /** N, over all species. */
    public long particles() {
        return populations.total();
    }

    /** One gas for each population, with the number of species that have it. */
    public List<Species> species() {
        List<Species> all = new ArrayList<>();
        for (Map.Entry<Long, Integer> population : populations.distinct().entrySet()) {
            all.add(new Species(new IdealGas(population.getKey(), spectrum, xi, spinStates), population.getValue()));
        }
        return all;
    }

    /** The gas of each species, for what has a meaning only if they are all alike. */
    public IdealGas gasOfEach(String what) {
        List<Species> all = species();
        if (all.size() > 1) {
            throw new Refusal(what + " differs between unequal populations; give one species, or equal ones");
        }
        return all.get(0).gas();
    }

    /** Whether there is just one energy of the whole system, so that nothing depends on the temperature. */
    public boolean isFrozen() {
        return spectrum.levelCount() != Spectrum.ENDLESS
                && species().stream().allMatch(one -> one.gas().isFrozen());
    }

    /** About the quanta of the lowest excitation of the species in which that is highest. */
    public double roughGap() {
        OptionalDouble step = spectrum.ladderStep();
        return (step.isPresent() ? step : roughGaps().max()).orElseThrow();
    }

    /** About the quanta of the lowest excitation of all, or 0 if there is none. */
    public double roughLowestGap() {
        OptionalDouble step = spectrum.ladderStep();
        return (step.isPresent() ? step : roughGaps().filter(gap -> gap > 0).min()).orElse(0);
    }

    private DoubleStream roughGaps() {
        return species().stream().mapToDouble(one -> one.gas().roughGap());
    }

    /** Spin-polarised particles in a trap of three dimensions, with Ω = 1 and no pair force. */
    public static Model of(long particles, Rational xi) {
        return new Model(particles, xi, 1, HarmonicTrap.of(3));
    }

    public static Model fermions(long particles) {
        return of(particles, Statistics.FERMI.xi());
    }

    public boolean isTrap() {
        return spectrum instanceof TrapSpectrum;
    }

    /** Whether it is a trap with one frequency on all axes, which is the paper's system. */
    public boolean isRoundTrap() {
        return spectrum instanceof HarmonicTrap;
    }

    public boolean isBox() {
        return spectrum instanceof PeriodicBox;
    }

    /** Refuses any other system. */
    public PeriodicBox box() {
        if (spectrum instanceof PeriodicBox box) {
            return box;
        }
        throw new Refusal("this is defined only in a periodic box");
    }

    /** Refuses any other system. */
    public Well trap() {
        if (spectrum instanceof TrapSpectrum trap) {
            return trap.well();
        }
        throw new Refusal("this is defined only in a harmonic trap");
    }

    /** Of a trap or a box. */
    public int dimensions() {
        return isBox() ? box().dimensions() : trap().dimensions();
    }

    /** The size of the unit of length of a trap or a box, unless its numbers are bare. */
    public Optional<Rational> bohrs() {
        return isBox()
                ? Optional.of(box().size().bohrs())
                : trap().lengthScale().bohrs();
    }

    /** L of a box, in that unit. */
    public Ball side(int bits) {
        return box().side(particles(), bits);
    }

    /** w²/Ω² of a trap. */
    public Rational stiffness() {
        return trap().stiffness(particles());
    }

    /** w, if it is rational. */
    public Optional<Rational> exactQuantum() {
        return spectrum.exactQuantum(particles());
    }

    /** w, in the energy unit of the results. */
    public Ball quantum(int bits) {
        return spectrum.quantum(particles(), bits);
    }

    /** The quanta of all particles in the lowest level. */
    public Rational zeroPoint() {
        return spectrum.zeroPoint().times(Rational.of(particles()));
    }

    public boolean isFermi() {
        return xi.equals(Statistics.FERMI.xi());
    }

    /** Whether ξ = ±1, so that states can be counted. */
    public boolean isFermiOrBose() {
        return xi.abs().equals(Rational.ONE);
    }

    public boolean hasBeads() {
        return isTrap() && trap().hasBeads();
    }

    /** Whether the virial and direct estimators have the means of the thermodynamic ones. */
    public boolean estimatorsAgree() {
        return !hasBeads() || trap().action() == Action.PRIMITIVE;
    }

    public boolean hasCoupling() {
        return isTrap() && trap().coupling().signum() != 0;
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

    public Model withPopulations(Populations other) {
        return new Model(other, xi, spinStates, spectrum);
    }

    public Model withXi(Rational weight) {
        return new Model(populations, weight, spinStates, spectrum);
    }

    public Model withSpinStates(int count) {
        return new Model(populations, xi, count, spectrum);
    }

    public Model withSpectrum(Spectrum other) {
        return new Model(populations, xi, spinStates, other);
    }

    private Model withTrap(Well well) {
        return withSpectrum(well.spectrum());
    }

    public Model withDimensions(int count) {
        return withTrap(trap().withDimensions(count));
    }

    public Model withOmega(Rational frequency) {
        return withOmega(Surd.of(frequency));
    }

    public Model withOmega(Surd frequency) {
        return withTrap(trap().withOmega(frequency));
    }

    public Model withCoupling(Rational kappa) {
        return withTrap(trap().withCoupling(kappa, trap().centreOfMass()));
    }

    public Model withCentreOfMass(boolean included) {
        return withTrap(trap().withCoupling(trap().coupling(), included));
    }

    public Model withBeads(long count) {
        return withTrap(trap().withBeads(count, trap().action()));
    }

    public Model withAction(Action other) {
        return withTrap(trap().withBeads(trap().beads(), other));
    }

    /** The largest population over its spin states, which fixes a Fermi energy. */
    public Rational fermionsPerSpin() {
        return Rational.of(populations.largest(), spinStates);
    }
}
