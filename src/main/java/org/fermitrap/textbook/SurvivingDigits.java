package org.fermitrap.textbook;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.fermitrap.arith.Agreement;
import org.fermitrap.model.Point;
import org.fermitrap.work.Lazy;

/** The digits of U that survive the textbook recurrence in hardware. Each format is run at most once. */
public final class SurvivingDigits {
    private static final int FLOAT_DIGITS = 7;
    private static final int DOUBLE_DIGITS = 16;

    private final Point point;
    private final Lazy<BigDecimal> exactEnergy;
    private final Lazy<HardwareRun> doubleRun;

    /** The exact energy is asked for only if there is something to measure. */
    public SurvivingDigits(Point point, Supplier<BigDecimal> exactEnergy) {
        this.point = point;
        this.exactEnergy = new Lazy<>(exactEnergy);
        doubleRun = new Lazy<>(() -> HardwareRun.of(point, false));
    }

    public BigDecimal exactEnergy() {
        return exactEnergy.get();
    }

    public HardwareRun doubleRun() {
        return doubleRun.get();
    }

    public int inDouble() {
        return digits(doubleRun(), DOUBLE_DIGITS);
    }

    public int inFloat() {
        return digits(HardwareRun.of(point, true), FLOAT_DIGITS);
    }

    private int digits(HardwareRun run, int most) {
        return run.finiteEnergy()
                .map(energy -> Agreement.wholeDigits(energy, exactEnergy(), most))
                .orElse(0);
    }
}
