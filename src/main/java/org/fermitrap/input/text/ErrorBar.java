package org.fermitrap.input.text;

import java.math.BigDecimal;

/** How far below and above a value its error bar reaches. Each keeps the scale of its last printed digit. */
public record ErrorBar(BigDecimal below, BigDecimal above) {
    /** The reach on the side of another value, given the sign of its distance from this one. */
    public BigDecimal towards(int side) {
        BigDecimal reach = side < 0 ? below : above;
        return reach.signum() == 0 ? below.max(above) : reach;
    }
}
