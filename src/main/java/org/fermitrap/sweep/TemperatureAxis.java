package org.fermitrap.sweep;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.vector.ShortDecimals;
import org.fermitrap.request.Axis;

/** The temperatures of a grid in the forms that batches need, made once for all its models and with no long numbers. */
final class TemperatureAxis {
    private static final int BLOCK = 1024;

    private final Axis axis;
    private final AtomicReferenceArray<Block> blocks;

    private static final class Block {
        final ShortDecimals decimals = new ShortDecimals(BLOCK);
        final float[] rough = new float[BLOCK];
    }

    TemperatureAxis(Axis axis) {
        this.axis = axis;
        blocks = new AtomicReferenceArray<>(axis.size() / BLOCK + 1);
    }

    /** Two threads may each make one block, which does no harm. */
    private Block block(int index) {
        Block block = blocks.get(index / BLOCK);
        if (block == null) {
            block = new Block();
            int first = index - index % BLOCK;
            for (int i = 0; i < Math.min(BLOCK, axis.size() - first); i++) {
                Optional<BigDecimal> decimal = axis.decimal(first + i);
                block.decimals.set(i, decimal.orElse(BigDecimal.ZERO));
                block.rough[i] = (float)
                        (decimal.isPresent()
                                ? decimal.get().doubleValue()
                                : axis.get(first + i).toDouble());
            }
            blocks.set(index / BLOCK, block);
        }
        return block;
    }

    float rough(int index) {
        return block(index).rough[index % BLOCK];
    }

    /** Those at these indices, if all are short. */
    Optional<ShortDecimals> decimals(int[] indices) {
        ShortDecimals some = new ShortDecimals(indices.length);
        for (int i = 0; i < indices.length; i++) {
            some.copy(i, block(indices[i]).decimals, indices[i] % BLOCK);
            if (!some.isSet(i)) {
                return Optional.empty();
            }
        }
        return Optional.of(some);
    }

    /** Appends it as its key is printed, if it is short. */
    boolean print(int index, NumberText line) {
        ShortDecimals decimals = block(index).decimals;
        if (decimals.isSet(index % BLOCK)) {
            decimals.print(index % BLOCK, line);
        }
        return decimals.isSet(index % BLOCK);
    }
}
