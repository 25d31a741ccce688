package org.fermitrap.work;

/** What one request may spend, and where it reports how far it is. */
public record Job(Budget budget, Progress progress) {
    /** A job whose progress nobody watches. */
    public static Job unwatched(Budget budget) {
        return new Job(budget, new Progress());
    }
}
