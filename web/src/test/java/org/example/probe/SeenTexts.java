package org.example.probe;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.outlast.core.plugin.Parameter;

/** Every text that has reached an option of these third-party plugins, and that they could have opened as a path. */
public final class SeenTexts {
    public static final List<String> ALL = new CopyOnWriteArrayList<>();

    private SeenTexts() {}

    /** Records in the option's constraint, which is the first of a plugin's code to see a value. */
    static <T> Parameter<T> watching(Parameter<T> parameter) {
        return parameter.requiring(value -> ALL.add(value.toString()), "anything");
    }
}
