package org.outlast.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;
import org.outlast.spi.Plugins;

/**
 * The tests that every {@link InferenceMethod} must pass. Extend it and give the method:
 *
 * <pre>{@code
 * class MedianLifeTest extends MethodContract {
 *     protected InferenceMethod method() {
 *         return new MedianLife();
 *     }
 * }
 * }</pre>
 *
 * <p>It checks how a method behaves, not whether its numbers are right: add tests of your own for that.
 */
@Isolated("changes the default locale")
public abstract class MethodContract {
    private static final Pattern NOT_A_NUMBER = Pattern.compile("\\bNaN\\b|\\bInfinity\\b");

    /** For subclasses. */
    protected MethodContract() {}

    /** Returns the method under test. */
    protected abstract InferenceMethod method();

    /** Returns the options to run it with; by default none. */
    protected Options options() {
        return Options.none();
    }

    /** Returns small datasets, at least one of which it applies to; by default a mix of groups, causes and censoring. */
    protected List<Dataset> datasets() {
        return ContractData.ordinary();
    }

    /** ServiceLoader finds it, and a host accepts it. */
    @Test
    public void isDiscovered() {
        try (Plugins plugins = Plugins.load()) {
            Class<?> type = method().getClass();
            assertTrue(
                    plugins.methods().stream().anyMatch(type::isInstance),
                    () -> type.getName() + " was not found. List it in META-INF/services/"
                            + InferenceMethod.class.getName() + ". Problems: " + plugins.problems());
        }
    }

    /** Its question and its options' descriptions are there, and its example uses options that it declares. */
    @Test
    public void declaresItself() {
        InferenceMethod method = method();
        assertFalse(method.question().isBlank() || method.question().contains("\n"), "The question must be one line");
        assertFalse(method.sources().stream().anyMatch(String::isBlank), "A source is blank");
        Set<String> names = new HashSet<>();
        for (Parameter<?> parameter : method.parameters()) {
            assertTrue(names.add(parameter.name()), parameter + " is declared twice");
            assertFalse(parameter.description().isBlank(), parameter + " has no description");
        }
        int firstOption = method.example().indexOf("--");
        if (firstOption >= 0) {
            try {
                Fixtures.options(method, method.example().substring(firstOption).split(" +", -1));
            } catch (InvalidInputException e) {
                throw new AssertionError("The example does not run: " + e.getMessage(), e);
            }
        }
    }

    /** Two calls give equal reports, also with other data in between and with one thread or several. */
    @Test
    public void isDeterministic() {
        InferenceMethod method = method();
        List<Dataset> datasets = applicable(method);
        List<Object> first =
                datasets.stream().map(data -> answer(method, data, 1)).toList();
        for (int i = datasets.size() - 1; i >= 0; i--) {
            assertEquals(
                    first.get(i),
                    answer(method, datasets.get(i), 3),
                    "A second call, on three threads, gave another answer");
        }
    }

    /** One instance serves several threads at once. */
    @Test
    public void takesConcurrentCalls() {
        InferenceMethod method = method();
        List<Dataset> datasets = applicable(method);
        List<Object> alone =
                datasets.stream().map(data -> answer(method, data, 1)).toList();
        RunContext.create().withThreads(4).inParallel("calls", Math.max(8, 2 * datasets.size()), call -> {
            int i = call % datasets.size();
            assertEquals(
                    alone.get(i), answer(method, datasets.get(i), 1), "Calls at the same time gave another answer");
        });
    }

    /** The default locale changes nothing. */
    @Test
    public void ignoresTheLocale() {
        InferenceMethod method = method();
        Locale before = Locale.getDefault();
        try {
            for (Dataset data : applicable(method)) {
                Locale.setDefault(Locale.US);
                Object english = answer(method, data, 1);
                Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab")); // other digits, separators and capitals
                assertEquals(
                        english, answer(method, data, 1), "The locale changed the answer. Use Phrases or Locale.ROOT");
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    /** The order of the rows changes nothing. */
    @Test
    public void ignoresRowOrder() {
        assertSameWhenRebuilt(false, "Shuffled rows gave another answer");
    }

    /**
     * Rows with counts give the same report as the rows written out. A dataset joins written-out rows into counts, so a
     * method that ignores counts would be wrong both ways alike; hence other counts must also change the report.
     */
    @Test
    public void honoursCounts() {
        assertSameWhenRebuilt(true, "Written-out rows gave another answer than their counts");
        InferenceMethod method = method();
        if (method.needsData()) {
            assertTrue(
                    applicable(method).stream()
                            .anyMatch(data ->
                                    !answer(method, data, 1).equals(answer(method, ContractData.doubled(data), 1))),
                    "Other counts gave the same answer. Weigh each row by Dataset.count, or use a Sample");
        }
    }

    /** One unit, no failures, equal times, zeros and extreme times each give a report or a reason, and no NaN. */
    @Test
    public void copesWithDegenerateData() {
        InferenceMethod method = method();
        Map<String, Dataset> cases =
                method.needsData() ? ContractData.degenerate() : Map.of("no data", Dataset.empty());
        cases.forEach((name, data) -> {
            String words;
            try {
                words = answer(method, data, 1).toString();
            } catch (RuntimeException e) {
                throw new AssertionError("It threw on " + name + ", but must give a report or a reason: " + e, e);
            }
            assertFalse(
                    words.isBlank() || NOT_A_NUMBER.matcher(words).find(), () -> "On " + name + " it said: " + words);
        });
    }

    private void assertSameWhenRebuilt(boolean writtenOut, String message) {
        InferenceMethod method = method();
        for (Dataset data : applicable(method)) {
            assertEquals(
                    answer(method, data, 1),
                    answer(method, method.needsData() ? ContractData.rebuilt(data, writtenOut) : data, 1),
                    message);
        }
    }

    private List<Dataset> applicable(InferenceMethod method) {
        List<Dataset> candidates = method.needsData() ? datasets() : List.of(Dataset.empty());
        List<Dataset> applicable = candidates.stream()
                .filter(data -> answer(method, data, 1) instanceof Report)
                .toList();
        assertFalse(
                applicable.isEmpty(),
                () -> "It applies to none of the datasets. Override datasets() or options(). It said: "
                        + candidates.stream()
                                .map(data -> answer(method, data, 1))
                                .distinct()
                                .toList());
        return applicable;
    }

    /** Returns the report, or the reason why there is none. */
    private Object answer(InferenceMethod method, Dataset data, int threads) {
        try {
            return Fixtures.run(method, data, options(), RunContext.create().withThreads(threads));
        } catch (NotApplicableException | InvalidInputException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
