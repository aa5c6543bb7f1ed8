package org.outlast.ubact;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outlast.core.report.Computation;

/** The null distributions of complete samples that were used last, up to a total of draws. Thread-safe. */
final class NullCache {
    /** All that a complete sample's null distribution depends on. */
    record Key(long units, boolean knownDecay, Computation computation, long seed, int replicates) {
        // A record's own methods cost a cold JVM some tens of milliseconds to link.
        @Override
        public int hashCode() {
            return Long.hashCode(seed) + replicates;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && units == that.units
                    && knownDecay == that.knownDecay
                    && computation == that.computation
                    && seed == that.seed
                    && replicates == that.replicates;
        }
    }

    /** What an entry takes besides its draws, counted in draws. */
    private static final int OVERHEAD = 20;

    private final long capacity;
    private final Map<Key, NullDistribution> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
    private long held;

    NullCache(long capacity) {
        this.capacity = capacity;
    }

    /** Draws outside the lock. Two threads may then draw the same, but neither waits, nor shares the other's interruption. */
    NullDistribution get(Key key, Supplier<NullDistribution> draw) {
        NullDistribution found = find(key);
        if (found == null) {
            found = draw.get();
            keep(key, found);
        }
        return found;
    }

    private synchronized @Nullable NullDistribution find(Key key) {
        return byLastUse.get(key);
    }

    private synchronized void keep(Key key, NullDistribution draws) {
        if (size(key) > capacity || byLastUse.putIfAbsent(key, draws) != null) {
            return;
        }
        held += size(key);
        for (Iterator<Key> oldest = byLastUse.keySet().iterator(); held > capacity; oldest.remove()) {
            held -= size(oldest.next());
        }
    }

    private static long size(Key key) {
        return (long) key.replicates() + OVERHEAD;
    }
}
