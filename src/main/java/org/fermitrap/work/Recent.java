package org.fermitrap.work;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers the values of the last few keys. Each is computed once, by the first thread that asks for it. */
public final class Recent<K, V> {
    private final int size;
    private final Map<K, Lazy<V>> values = new LinkedHashMap<>();

    public Recent(int size) {
        this.size = size;
    }

    public V get(K key, Function<K, V> compute) {
        Lazy<V> value;
        synchronized (values) {
            value = values.computeIfAbsent(key, absent -> new Lazy<>(() -> compute.apply(absent)));
            if (values.size() > size) {
                values.remove(values.keySet().iterator().next());
            }
        }
        return value.get();
    }
}
