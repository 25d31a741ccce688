package org.fermitrap.model;

import java.math.BigDecimal;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/** A model at a temperature, within the limits on N and βw. */
public record Point(Model model, GivenTemperature bath) {
    /** The limits themselves must pass although βw is tested in doubles. */
    private static final double SLACK = 1 + 1e-12;

    public Point {
        long most = model.isFermi() ? Limits.FERMIONS : Limits.OTHER_PARTICLES;
        if (model.particles() > most) {
            throw new Refusal("N = " + model.particles() + " is past the limit for "
                    + (model.isFermi() ? "fermions" : "xi other than -1") + "; use at most " + most);
        }
        if (bath.isZero() && model.hasBeads()) {
            throw new Refusal("a finite number of beads has no limit at T = 0")
                    .onCommandLine("drop --beads or use T > 0");
        }
        double betaW = betaW(model, bath);
        if (!bath.isZero() && (betaW * SLACK < Limits.HOTTEST || betaW > Limits.COLDEST * SLACK)) {
            String size = Double.isFinite(betaW) ? " = " + Decimal.of(new BigDecimal(betaW), 6) : "";
            throw new Refusal("beta w" + size + " is outside the limits 1e-6 to 1e4; "
                    + (betaW > 1 ? "use a higher temperature, or T = 0" : "use a lower temperature"));
        }
    }

    /** βw to double precision, whether or not it is within the limits. */
    public static double betaW(Model model, GivenTemperature bath) {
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
        };
    }

    /** βw to double precision. */
    public double betaW() {
        return betaW(model, bath);
    }

    /** x(w) = −ln b to double precision: βw, or with beads 2P·asinh(βw/2P). */
    public double spacing() {
        return spacing(betaW());
    }

    /** x(f) to double precision, given βf. */
    public double spacing(double betaF) {
        if (!model.hasBeads()) {
            return betaF;
        }
        double s = betaF / (2.0 * model.trap().beads());
        return 2.0 * model.trap().beads() * StrictMath.log1p(s + s * s / (1 + Math.sqrt(1 + s * s)));
    }

    public Point withModel(Model other) {
        return new Point(other, bath);
    }

    /** Names the point in a message. */
    public String describe() {
        return "N = " + model.particles() + ", " + bath.scale().column() + " = "
                + Decimal.of(bath.value().round(6), bath.value().round(6).precision());
    }
}
