package org.epdinspect.service.nest;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the values of the keys that were used last. Values are made one at a time, which bounds memory too. */
public final class Recent<K, V> {
    private final int capacity;
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int capacity) {
        this.capacity = capacity;
    }

    public synchronized V get(K key, Supplier<V> maker) {
        V value = values.computeIfAbsent(key, absent -> maker.get());
        if (values.size() > capacity) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }
}
