package org.outlast.web.http;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Holds the few items last used, under ids, so that a server that is left running does not grow. Thread-safe. */
final class RecentItems<T> {
    /** Enough for a few tabs. */
    static final int CAPACITY = 4;

    private final Map<String, T> items = new LinkedHashMap<>(2 * CAPACITY, 0.75f, true);
    private final String whenGone;
    private final Consumer<T> onDiscard;
    private long lastId;

    RecentItems(String whenGone, Consumer<T> onDiscard) {
        this.whenGone = whenGone;
        this.onDiscard = onDiscard;
    }

    synchronized String add(T item) {
        if (items.size() == CAPACITY) {
            discard(items.keySet().iterator().next());
        }
        String id = Long.toString(++lastId);
        items.put(id, item);
        return id;
    }

    synchronized T get(String id) {
        T item = items.get(id);
        if (item == null) {
            throw new RefusedRequestException(HTTP_NOT_FOUND, whenGone);
        }
        return item;
    }

    synchronized void discard(String id) {
        T item = items.remove(id);
        if (item != null) {
            onDiscard.accept(item);
        }
    }

    /** Discards every item, and returns them. */
    synchronized List<T> discardAll() {
        List<T> all = List.copyOf(items.values());
        List.copyOf(items.keySet()).forEach(this::discard);
        return all;
    }
}
