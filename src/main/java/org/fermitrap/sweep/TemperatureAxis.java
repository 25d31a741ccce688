package org.fermitrap.sweep;

import java.util.Optional;
import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.vector.ShortDecimals;
import org.fermitrap.request.Axis;
import org.jspecify.annotations.Nullable;

/** The temperatures of a grid in the forms that batches need, made once for all its models and with no long numbers. */
final class TemperatureAxis {
    private static final int BLOCK = 512;

    private final Axis axis;

    /** Two threads may each make one block, which does no harm. Its fields are final, so either sees all of it. */
    private final @Nullable Block[] blocks;

    private static final class Block {
        final ShortDecimals decimals;
        final float[] rough;

        Block(Axis axis, int first) {
            decimals = axis.decimals(first, Math.min(BLOCK, axis.size() - first));
            rough = decimals.rough();
        }
    }

    TemperatureAxis(Axis axis) {
        this.axis = axis;
        blocks = new Block[axis.size() / BLOCK + 1];
    }

    private Block block(int index) {
        Block block = blocks[index / BLOCK];
        if (block == null) {
            block = new Block(axis, index - index % BLOCK);
            blocks[index / BLOCK] = block;
        }
        return block;
    }

    float rough(int index) {
        float rough = block(index).rough[index % BLOCK];
        return rough > 0 ? rough : (float) axis.get(index).toDouble();
    }

    /** Gives the temperatures at these indices, if all of them are short decimals. */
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

    /** Appends a temperature as its key is printed, and tells whether it was short enough for that. */
    boolean print(int index, NumberText line) {
        ShortDecimals decimals = block(index).decimals;
        if (decimals.isSet(index % BLOCK)) {
            decimals.print(index % BLOCK, line);
        }
        return decimals.isSet(index % BLOCK);
    }
}
