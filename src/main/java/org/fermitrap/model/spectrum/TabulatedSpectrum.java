package org.fermitrap.model.spectrum;

import java.math.BigInteger;
import org.fermitrap.arith.Rational;

/** A spectrum whose levels are looked up in a table. */
abstract class TabulatedSpectrum implements Spectrum {
    /** A table that has this level, if the spectrum does. */
    abstract LevelTable through(long level);

    @Override
    public Rational quanta(long level) {
        return through(level).quanta((int) level);
    }

    @Override
    public BigInteger states(long level) {
        return BigInteger.valueOf(through(level).states((int) level));
    }

    @Override
    public BigInteger statesBelow(long level) {
        return BigInteger.valueOf(through(level - 1).statesBelow((int) level));
    }

    @Override
    public Rational quantaBelow(long level) {
        return through(level - 1).quantaBelow((int) level);
    }

    @Override
    public double roughQuanta(long level) {
        return through(level).roughQuanta((int) level);
    }

    @Override
    public RoughLevels roughLevels(long first, long end, double span, double width) {
        return through(first + 1).roughLevels((int) first, end, span, width);
    }
}
