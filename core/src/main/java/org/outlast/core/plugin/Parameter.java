package org.outlast.core.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Phrases;

/**
 * The declaration of an option: its name, description, type, default and constraint. Immutable; declare it as a
 * constant and use it as the key into {@link Options}.
 *
 * <pre>{@code
 * Parameter<Double> ALPHA = Parameter.number("alpha", "The level of the test.")
 *         .requiring(a -> a > 0 && a < 1, "between 0 and 1")
 *         .withDefault(0.05);
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final String SOME_TEXT = "some text";
    private static final String NAMES = "names with commas between them";
    private static final String NUMBERS = "numbers with commas between them";

    /** How an option is written on a command line. */
    public enum Form {
        /** Alone, without a value. */
        FLAG,
        /** Once, with a value. */
        SINGLE,
        /** Any number of times, each with a value. */
        REPEATED
    }

    /** How text becomes a value. The parser throws IllegalArgumentException for text that it cannot read. */
    private record Syntax<T>(Form form, String expected, List<String> choices, Function<List<String>, T> parser) {}

    private record Rule<T>(Predicate<? super T> test, String words) {}

    private final String name;
    private final String description;
    private final String placeholder;
    private final Syntax<T> syntax;
    private final List<Rule<T>> rules;
    private final @Nullable T defaultValue;
    private final boolean required;

    private Parameter(
            String name,
            String description,
            String placeholder,
            Syntax<T> syntax,
            List<Rule<T>> rules,
            @Nullable T defaultValue,
            boolean required) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "An option's name is in lower case with hyphens, unlike \"" + name + "\"");
        }
        this.name = name;
        this.description = description;
        this.placeholder = placeholder;
        this.syntax = syntax;
        this.rules = rules;
        this.defaultValue = defaultValue;
        this.required = required;
        if (defaultValue != null) {
            check(defaultValue);
        }
    }

    private static <T> Parameter<T> declare(String name, String description, String placeholder, Syntax<T> syntax) {
        return new Parameter<>(name, description, placeholder, syntax, List.of(), null, false);
    }

    private static <T> Syntax<T> single(String expected, Function<String, T> parser) {
        return new Syntax<>(Form.SINGLE, expected, List.of(), texts -> parser.apply(texts.get(0)));
    }

    /** Declares an option that is on or off, and off by default. */
    public static Parameter<Boolean> flag(String name, String description) {
        List<String> words = List.of("false", "true");
        Syntax<Boolean> syntax =
                new Syntax<>(Form.FLAG, "true or false", List.of(), texts -> indexIn(words, texts.get(0)) == 1);
        return declare(name, description, "", syntax).withDefault(false);
    }

    /** Declares a finite number. */
    public static Parameter<Double> number(String name, String description) {
        return declare(name, description, "NUMBER", single("a number such as 2.5", Parameter::parseNumber));
    }

    /** Declares a whole number. */
    public static Parameter<Long> integer(String name, String description) {
        return declare(name, description, "N", single("a whole number", text -> Long.valueOf(text.strip())));
    }

    /** Declares a name or other text. */
    public static Parameter<String> text(String name, String description) {
        return declare(name, description, "NAME", single(SOME_TEXT, text -> text));
    }

    /** Declares one of an enum's constants, each written in lower case with hyphens: {@code type1-replace}. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, String description, Class<E> type) {
        E[] constants = type.getEnumConstants();
        List<String> words = Arrays.stream(constants).map(Parameter::word).toList();
        return declare(
                name,
                description,
                String.join("|", words),
                new Syntax<>(
                        Form.SINGLE,
                        "one of " + String.join(", ", words),
                        words,
                        texts -> constants[indexIn(words, texts.get(0))]));
    }

    /** Declares finite numbers with commas between them. Repeating the option adds to the list. */
    public static Parameter<List<Double>> numbers(String name, String description) {
        return declare(
                name,
                description,
                "N1,N2",
                new Syntax<>(
                        Form.REPEATED,
                        NUMBERS,
                        List.of(),
                        texts -> split(texts).stream()
                                .map(Parameter::parseNumber)
                                .toList()));
    }

    /**
     * Declares names with commas between them; {@code \,} is a comma within a name. Repeating the option adds to the
     * list.
     */
    public static Parameter<List<String>> texts(String name, String description) {
        return declare(name, description, "A,B", new Syntax<>(Form.REPEATED, NAMES, List.of(), Parameter::split));
    }

    /** Declares an option that may be given many times. Each value is kept whole. */
    public static Parameter<List<String>> repeated(String name, String description) {
        return declare(name, description, "VALUE", new Syntax<>(Form.REPEATED, SOME_TEXT, List.of(), List::copyOf));
    }

    /** Returns a copy with this default. */
    public Parameter<T> withDefault(T value) {
        return new Parameter<>(name, description, placeholder, syntax, rules, value, false);
    }

    /** Returns a copy that the user must give. */
    public Parameter<T> required() {
        return new Parameter<>(name, description, placeholder, syntax, rules, null, true);
    }

    /** Returns a copy whose values must also pass this test. The words finish "must be": {@code "above 0"}. */
    public Parameter<T> requiring(Predicate<? super T> test, String words) {
        List<Rule<T>> more = new ArrayList<>(rules);
        more.add(new Rule<>(test, words));
        return new Parameter<>(name, description, placeholder, syntax, List.copyOf(more), defaultValue, required);
    }

    /** Returns a copy whose help shows this word for the value: {@code TIME}. */
    public Parameter<T> withPlaceholder(String word) {
        return new Parameter<>(name, description, word, syntax, rules, defaultValue, required);
    }

    /** Returns the name, without hyphens before it. */
    public String name() {
        return name;
    }

    /** Returns the description. */
    public String description() {
        return description;
    }

    /** Returns the word that help shows for the value. */
    public String placeholder() {
        return placeholder;
    }

    /** Returns how it is written on a command line. */
    public Form form() {
        return syntax.form();
    }

    /** Says whether its value is free text: it was declared by {@link #text}, {@link #texts} or {@link #repeated}. */
    public boolean takesText() {
        return syntax.expected().equals(SOME_TEXT) || syntax.expected().equals(NAMES);
    }

    /** Says whether commas part its values: it was declared by {@link #texts} or {@link #numbers}. */
    public boolean splitsAtCommas() {
        return syntax.expected().equals(NAMES) || syntax.expected().equals(NUMBERS);
    }

    /** Returns the words of a {@link #choice}; none for other types. */
    public List<String> choices() {
        return syntax.choices();
    }

    /** Returns the constraints, each in words that finish "must be". */
    public List<String> constraints() {
        return rules.stream().map(Rule::words).toList();
    }

    /** Returns the default, if there is one. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Says whether the user must give it. */
    public boolean isRequired() {
        return required;
    }

    /**
     * Reads a value from what the user typed: one text for each time that the option was given.
     *
     * @throws InvalidInputException naming the option, if the text is not a value that it allows
     */
    public T parse(List<String> texts) {
        if (texts.isEmpty() || (texts.size() > 1 && form() != Form.REPEATED)) {
            throw new InvalidInputException("--" + name + " takes one value, but was given " + texts.size() + ".");
        }
        T value;
        try {
            value = syntax.parser().apply(texts);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "--" + name + " must be " + syntax.expected() + ", not \"" + String.join(",", texts) + "\".", e);
        }
        check(value);
        return value;
    }

    /** Returns a value as a user would type it. */
    public String format(T value) {
        return typed(plain(value));
    }

    void check(T value) {
        for (Object item : value instanceof List<?> list ? list : List.of(value)) {
            if (item instanceof Double number && !Double.isFinite(number)) {
                throw new InvalidInputException("--" + name + " must be finite, not " + number + ".");
            }
        }
        for (Rule<T> rule : rules) {
            if (!rule.test().test(value)) {
                throw new InvalidInputException(
                        "--" + name + " must be " + rule.words() + ", not " + format(value) + ".");
            }
        }
    }

    /** Returns a value as a String, Long, Double, Boolean or list of those. */
    static Object plain(Object value) {
        return value instanceof Enum<?> constant ? word(constant) : value;
    }

    private static String typed(Object plain) {
        if (plain instanceof List<?> list) {
            return list.stream().map(Parameter::typed).collect(Collectors.joining(","));
        }
        return plain instanceof Double number ? Phrases.time(number) : plain.toString();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static int indexIn(List<String> words, String text) {
        int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new IllegalArgumentException(text);
        }
        return index;
    }

    private static Double parseNumber(String text) {
        if (!DECIMAL.matcher(text.strip()).matches()) {
            throw new IllegalArgumentException(text);
        }
        return Double.parseDouble(text) + 0.0;
    }

    private static List<String> split(List<String> texts) {
        List<String> items = new ArrayList<>();
        for (String text : texts) {
            for (String item : text.split("(?<!\\\\),", -1)) {
                if (item.isBlank()) {
                    throw new IllegalArgumentException(text);
                }
                items.add(item.replace("\\,", ",").strip());
            }
        }
        return List.copyOf(items);
    }

    @Override
    public String toString() {
        return "--" + name;
    }
}
