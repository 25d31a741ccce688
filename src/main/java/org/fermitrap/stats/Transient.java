package org.fermitrap.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rows at the start of a series that still remember where it began, found by White's MSER (Simulation 69, 323).
 *
 * @param settled whether they end within the first half
 */
public record Transient(int rows, boolean settled) {
    public static final Transient NONE = new Transient(0, true);

    /** Values are clipped this many quartile ranges from the median, so that one spike is not taken for the start. */
    private static final double CLIP = 4;

    /** MSER always finds something to cut. It must differ from the rest by this much. */
    private static final double SIGMAS = 3.5;

    private static final double ONWARD_SIGMAS = 1.5;
    private static final int LEAST_BLOCKS = 20;

    /** That of a run which has both. */
    public Transient and(Transient other) {
        return new Transient(Math.max(rows, other.rows), settled && other.settled);
    }

    public static Transient of(double[] series) {
        if (series.length < LEAST_BLOCKS) {
            return NONE;
        }
        int each = Blocks.rowsEach(series.length);
        double[] blocks = clipped(Blocks.means(series, each));
        int half = blocks.length / 2;
        int cut = leastError(blocks, half);
        if (cut == 0) {
            return NONE;
        }
        double[] rest = Arrays.copyOfRange(blocks, cut, blocks.length);
        Mean kept = Mean.of(rest, Sampling.CHAIN);
        double spread = Blocks.naiveError(rest) * Math.sqrt(rest.length);
        // The whole of the cut may be off, or just its first rows.
        boolean stands = IntStream.iterate(cut, length -> length > 0, length -> length / 2)
                .anyMatch(length -> Math.abs(Blocks.mean(Arrays.copyOf(blocks, length)) - kept.value())
                        > SIGMAS
                                * Math.hypot(
                                        spread * Math.sqrt(Math.min(1, kept.tau() / length)), kept.standardError()));
        // What is left of a transient where MSER stops is as large as the noise, so a little more goes.
        int dropped = (int) Math.min(half, 1.5 * cut + kept.tau());
        // After a long cut, a rest that still moves the same way is more likely the same drift.
        double approach = Math.signum(Blocks.mean(Arrays.copyOf(blocks, cut)) - kept.value());
        double onward = approach * (Blocks.mean(Arrays.copyOf(rest, rest.length / 2)) - kept.value());
        boolean goesOn = onward > (4 * dropped > half ? 1 : 2) * ONWARD_SIGMAS * kept.standardError();
        return stands ? new Transient(each * dropped, cut < 0.95 * half && !goesOn) : NONE;
    }

    /** In units of the spread of the second half, about its median. */
    private static double[] clipped(double[] blocks) {
        double[] late = Arrays.copyOfRange(blocks, blocks.length / 2, blocks.length);
        Arrays.sort(late);
        double median = late[late.length / 2];
        double quartiles = late[3 * late.length / 4] - late[late.length / 4];
        double range = quartiles > 0 ? quartiles : Math.max(late[late.length - 1] - late[0], Double.MIN_NORMAL);
        return Arrays.stream(blocks)
                .map(value -> Math.max(-CLIP, Math.min(CLIP, (value - median) / range)))
                .toArray();
    }

    /** The cut that leaves the least naive error. */
    private static int leastError(double[] blocks, int most) {
        double sum = 0;
        double squares = 0;
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int cut = blocks.length - 1; cut >= 0; cut--) {
            sum += blocks[cut];
            squares += blocks[cut] * blocks[cut];
            double left = blocks.length - cut;
            double error = (squares - sum * sum / left) / (left * left);
            if (cut <= most && error <= least) {
                least = error;
                best = cut;
            }
        }
        return best;
    }
}
