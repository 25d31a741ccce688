package org.fermitrap.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes results from any thread in any order, and hands them on in the order of their indices. It keeps none after that. */
final class Outbox<T> {
    private final List<@Nullable T> waiting;
    private final Consumer<List<T>> receiver;
    private int next;

    Outbox(int size, Consumer<List<T>> receiver) {
        waiting = new ArrayList<>(Collections.nCopies(size, null));
        this.receiver = receiver;
    }

    /** Nothing is handed on after results that the receiver failed on. */
    synchronized void put(int[] indices, List<T> results) {
        for (int i = 0; i < indices.length; i++) {
            waiting.set(indices[i], results.get(i));
        }
        List<T> ready = new ArrayList<>();
        for (int index = next; index < waiting.size(); index++) {
            T result = waiting.set(index, null);
            if (result == null) {
                break;
            }
            ready.add(result);
        }
        if (!ready.isEmpty()) {
            receiver.accept(ready);
            next += ready.size();
        }
    }
}
