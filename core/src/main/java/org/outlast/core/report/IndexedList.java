package org.outlast.core.report;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** A list that makes each element when it is asked for. */
final class IndexedList<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> element;

    private IndexedList(int size, IntFunction<T> element) {
        this.size = size;
        this.element = element;
    }

    static <T> List<T> of(int size, IntFunction<T> element) {
        return Collections.unmodifiableList(new IndexedList<>(size, element));
    }

    @Override
    public T get(int index) {
        return element.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
