package org.fermitrap.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes results from any thread in any order, and hands them on in the order of their indices. It keeps none after
 * that.
 */
final class Outbox<T> {
    private final List<@Nullable T> waiting;
    private final Consumer<List<T>> receiver;
    private int next;

    Outbox(int size, Consumer<List<T>> receiver) {
        waiting = new ArrayList<>(Collections.nCopies(size, null));
        this.receiver = receiver;
    }

    /** Hands on as many at a time as it was given. Nothing goes after results that the receiver failed on. */
    synchronized void put(int[] indices, List<T> results) {
        for (int i = 0; i < indices.length; i++) {
            waiting.set(indices[i], results.get(i));
        }
        for (List<T> ready = take(indices.length); !ready.isEmpty(); ready = take(indices.length)) {
            receiver.accept(ready);
            next += ready.size();
        }
    }

    private List<T> take(int most) {
        List<T> ready = new ArrayList<>();
        for (int index = next; index < Math.min(waiting.size(), next + most); index++) {
            T result = waiting.set(index, null);
            if (result == null) {
                break;
            }
            ready.add(result);
        }
        return ready;
    }
}
