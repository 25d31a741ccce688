package org.fermitrap.model;

import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Refusal;

/** A model at a temperature, within the limits on N and βw. */
public record Point(Model model, GivenTemperature bath) {

    public Point {
        boolean positive = model.xi().signum() >= 0;
        long most = model.isFermi() ? Limits.FERMIONS : positive ? Limits.BOSONS : Limits.OTHER_PARTICLES;
        if ((model.isFermi() ? model.particles() : model.populations().largest()) > most) {
            throw new Refusal("N = " + model.populations() + " is past the limit for "
                    + (model.isFermi() ? "fermions" : positive ? "xi from 0 to 1" : "xi between -1 and 0")
                    + "; use at most " + most);
        }
        if (bath.isZero() && model.hasBeads()) {
            throw new Refusal("a finite number of beads has no limit at T = 0")
                    .onCommandLine("drop --beads or use T > 0");
        }
        requireScale(model, bath);
        if (!bath.isZero()) {
            model.spectrum().coldness().require(betaW(model, bath));
        }
    }

    private static void requireScale(Model model, GivenTemperature bath) {
        if (!bath.scale().isDimensional()
                && !(bath.scale() == GivenTemperature.Scale.THETA ? model.isBox() : model.isTrap())) {
            throw new Refusal(bath.scale().column() + " gives a temperature only in a "
                    + (bath.scale() == GivenTemperature.Scale.THETA ? "box" : "trap")
                    + "; give beta or the temperature itself");
        }
    }

    /** βw to double precision, whether or not it is within the limits. */
    public static double betaW(Model model, GivenTemperature bath) {
        requireScale(model, bath);
        if (bath.isZero()) {
            return Double.POSITIVE_INFINITY;
        }

        return switch (bath.scale()) {
            case BETA -> model.spectrum().quantumTimes(bath.value(), model.particles());
            case TEMPERATURE -> model.spectrum().quantumTimes(Rational.ONE.over(bath.value()), model.particles());
            case SCALED ->
                1
                        / (bath.value().toDouble()
                                * StrictMath.pow(
                                        (double) model.particles(),
                                        1.0 / model.trap().dimensions()));
            case BOLTZMANN_FACTOR -> -bath.value().log();
            case THETA -> 1 / (bath.value().toDouble() * model.box().roughFermiQuanta(model.fermionsPerSpin()));
        };
    }

    /** βw to double precision. */
    public double betaW() {
        return betaW(model, bath);
    }

    /** x(w) = −ln b to double precision: βw, or with beads what their {@link Action} makes of that. */
    public double spacing() {
        return model.spectrum().roughSpacing(betaW());
    }

    /** Whether b and the levels are the same at any other N, so that one run of the recurrence can serve them all. */
    public boolean isAlikeAtEveryN() {
        boolean fixed = model.spectrum() instanceof PeriodicBox box
                ? !box.growsWithParticles() && bath.scale() != GivenTemperature.Scale.THETA
                : !model.hasCoupling() && bath.scale() != GivenTemperature.Scale.SCALED;
        return fixed
                && model.spectrum().levelCount() == Spectrum.ENDLESS
                && model.populations().counts().size() == 1;
    }

    public Point withModel(Model other) {
        return new Point(other, bath);
    }

    /** Names the point in a message. */
    public String describe() {
        return "N = " + model.populations() + ", " + bath.scale().column() + " = "
                + Decimal.of(bath.value().round(6), bath.value().round(6).precision());
    }
}
