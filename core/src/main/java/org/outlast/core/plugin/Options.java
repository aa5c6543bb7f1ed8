package org.outlast.core.plugin;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.outlast.core.InvalidInputException;

/** The values given for a plugin's parameters, each checked when it was set. Immutable. */
public final class Options {
    private static final Options NONE = new Options(Map.of());

    private final Map<String, Object> given;

    private Options(Map<String, Object> given) {
        this.given = given;
    }

    /** Returns options in which nothing is given, so that every parameter has its default. */
    public static Options none() {
        return NONE;
    }

    /**
     * Returns a copy with this value.
     *
     * @throws InvalidInputException if the parameter does not allow it
     */
    public <T> Options with(Parameter<T> parameter, T value) {
        parameter.check(value);
        Map<String, Object> more = new HashMap<>(given);
        more.put(parameter.name(), value instanceof List<?> list ? List.copyOf(list) : value);
        return new Options(more);
    }

    /**
     * Returns the value given, or else the default.
     *
     * @throws InvalidInputException if there is neither
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new InvalidInputException(parameter + " is needed. " + parameter.description()));
    }

    /** Returns the value given, or else the default, or else empty. */
    @SuppressWarnings("unchecked") // with() stores a T under the name of a Parameter<T>
    public <T> Optional<T> find(Parameter<T> parameter) {
        Object value = given.get(parameter.name());
        return value == null ? parameter.defaultValue() : Optional.of((T) value);
    }

    /** Says whether a value was given, and is not just the default. */
    public boolean isGiven(Parameter<?> parameter) {
        return given.containsKey(parameter.name());
    }

    /**
     * Returns the values in force for these parameters, by name and with defaults, for the record of a result. Each is a
     * String, Long, Double, Boolean or a list of those.
     */
    public Map<String, Object> inForce(List<Parameter<?>> parameters) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            find(parameter).ifPresent(value -> values.put(parameter.name(), Parameter.plain(value)));
        }
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String toString() {
        return new TreeMap<>(given).toString();
    }
}
