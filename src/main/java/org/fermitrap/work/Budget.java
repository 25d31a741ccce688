package org.fermitrap.work;

/**
 * How long a request may take. Memory is always held to the heap.
 *
 * @param seconds the longest estimate on one core that is accepted
 * @param howToLift what the caller can do to have no limit
 */
public record Budget(double seconds, String howToLift) {
    public static final Budget STANDARD = new Budget(600);
    public static final Budget UNLIMITED = new Budget(Double.POSITIVE_INFINITY);

    public static final String ASK_FOR_LESS = "ask for less";

    private static final double MEBIBYTE = 1 << 20;

    /** For the command line. */
    public Budget(double seconds) {
        this(seconds, "pass --force");
    }

    /** What results may take while they wait for their turn, or one part of a long request. */
    public static double spareBytes() {
        return Runtime.getRuntime().maxMemory() / 8.0;
    }

    /** Refuses work that is estimated to outgrow the heap or this budget. */
    public void require(Cost cost) {
        require(cost, ASK_FOR_LESS);
    }

    /** As {@link #require(Cost)}, naming a cheaper way in the refusal. */
    public void require(Cost cost, String cheaperWay) {
        long heap = Runtime.getRuntime().maxMemory();
        if (cost.bytes() > heap) {
            throw new Refusal("this needs about " + Math.round(cost.bytes() / MEBIBYTE) + " MiB and the heap has "
                    + Math.round(heap / MEBIBYTE) + " MiB; " + cheaperWay + ", or give java a larger -Xmx");
        }
        if (cost.seconds() > seconds) {
            throw new Refusal("this is estimated at " + duration(cost.seconds()) + " of processor time, over the "
                    + duration(seconds) + " allowed; " + cheaperWay + ", or " + howToLift);
        }
    }

    private static String duration(double seconds) {
        if (seconds < 10) {
            return Math.round(10 * seconds) / 10.0 + " seconds";
        }
        if (seconds < 120) {
            return Math.round(seconds) + " seconds";
        }
        if (seconds < 7200) {
            return Math.round(seconds / 60) + " minutes";
        }
        return seconds < 172_800 ? Math.round(seconds / 3600) + " hours" : Math.round(seconds / 86_400) + " days";
    }
}
