package org.fermitrap.model.limits;

import java.math.BigDecimal;
import org.fermitrap.arith.Decimal;
import org.fermitrap.work.Refusal;

/**
 * The limits on a system's temperature.
 *
 * @param name what they hold for, which is βw times {@code factor}
 */
public record Coldness(String name, double factor, int leastPower, int mostPower) {
    /** The limits themselves must pass although they are tested in doubles. */
    private static final double SLACK = 1 + 1e-12;

    public boolean allows(double betaW) {
        return betaW * factor * SLACK >= Math.pow(10, leastPower) && betaW * factor <= Math.pow(10, mostPower) * SLACK;
    }

    public void require(double betaW) {
        if (!allows(betaW)) {
            double value = betaW * factor;
            throw new Refusal(name + (Double.isFinite(value) ? " = " + Decimal.of(new BigDecimal(value), 6) : "")
                    + " is outside the limits 1e" + leastPower + " to 1e" + mostPower + "; "
                    + (value > 1 ? "use a higher temperature, or T = 0" : "use a lower temperature"));
        }
    }
}
