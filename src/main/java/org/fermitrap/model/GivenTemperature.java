package org.fermitrap.model;

import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/** A temperature, exactly as it was given. */
public record GivenTemperature(Scale scale, Rational value) {
    /** The five ways to give a temperature. */
    public enum Scale {
        BETA("beta"),
        TEMPERATURE("T"),
        /** The paper's t = T/(w·N^(1/d)). */
        SCALED("t_scaled"),
        /** e^(−βw). */
        BOLTZMANN_FACTOR("b"),
        /** T over the Fermi energy of a box. */
        THETA("theta");

        private final String column;

        Scale(String column) {

            this.column = column;
        }

        public String column() {
            return column;
        }

        /** Whether a value on this scale carries a unit when Ω does. */
        public boolean isDimensional() {
            return this == BETA || this == TEMPERATURE;
        }
    }

    public GivenTemperature {
        if (scale == Scale.BETA && value.signum() <= 0) {
            throw new Refusal("beta must be positive");
        }
        if (value.signum() < 0) {
            throw new Refusal(scale.column() + " must not be negative");
        }
        if (scale == Scale.BOLTZMANN_FACTOR && value.compareTo(Rational.ONE) >= 0) {
            throw new Refusal("b is exp(-beta w) and must be below 1");
        }
    }

    public static GivenTemperature beta(Rational value) {
        return new GivenTemperature(Scale.BETA, value);
    }

    public boolean isZero() {
        return value.signum() == 0;
    }
}
