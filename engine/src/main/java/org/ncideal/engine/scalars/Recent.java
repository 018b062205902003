package org.ncideal.engine.scalars;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the few results that were last asked for. Several threads may use it, and may compute one result twice. */
final class Recent<K, V> {
    private static final int KEPT = 32;

    private final Map<K, V> results = new LinkedHashMap<>(KEPT, 0.75f, true);

    V get(K key, Supplier<V> computation) {
        synchronized (results) {
            V known = results.get(key);
            if (known != null) {
                return known;
            }
        }
        // It polls, and so must not hold the monitor.
        V result = computation.get();
        synchronized (results) {
            results.put(key, result);
            if (results.size() > KEPT) {
                results.remove(results.keySet().iterator().next());
            }
        }
        return result;
    }
}
