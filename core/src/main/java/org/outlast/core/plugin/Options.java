package org.outlast.core.plugin;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.outlast.core.InvalidInputException;

/** The values given for a plugin's parameters, each checked when it was set. Immutable. */
public final class Options {
    private static final Options NONE = new Options(Map.of(), Set.of());

    /** Values by their parameter's name, or by the parameter itself if it is kept apart. */
    private final Map<Object, Object> given;

    private final Set<Parameter<?>> apart;

    private Options(Map<Object, Object> given, Set<Parameter<?>> apart) {
        this.given = given;
        this.apart = apart;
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
        Map<Object, Object> more = new HashMap<>(given);
        more.put(key(parameter), value instanceof List<?> list ? List.copyOf(list) : value);
        return new Options(more, apart);
    }

    /**
     * Returns a copy in which this very declaration has a value of its own. Otherwise all parameters of one name share
     * their value. It is for hosts, where a plugin and the code that it calls use one name for two things.
     */
    public Options keepingApart(Parameter<?> parameter) {
        Set<Parameter<?>> more = new HashSet<>(apart);
        more.add(parameter);
        return new Options(given, more);
    }

    private Object key(Parameter<?> parameter) {
        return apart.contains(parameter) ? parameter : parameter.name();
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
        Object value = given.get(key(parameter));
        return value == null ? parameter.defaultValue() : Optional.of((T) value);
    }

    /** Says whether a value was given, and is not just the default. */
    public boolean isGiven(Parameter<?> parameter) {
        return given.containsKey(key(parameter));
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
        Map<String, Object> sorted = new TreeMap<>();
        given.forEach((key, value) -> sorted.put(key.toString(), value));
        return sorted.toString();
    }
}
