package org.outlast.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Field;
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

    /** Says whether a field holds a time, and so needs the unit in its label; by default if its type is {@code TIME}. */
    protected boolean isTime(Field field) {
        return field.type() == Field.Type.TIME;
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

    /** Two calls give equal reports, also with other data in between, on more threads, or on an equal dataset. */
    @Test
    public void isDeterministic() {
        MethodTrial trial = trial();
        List<Dataset> datasets = applicable(trial);
        List<Object> first = datasets.stream().map(data -> trial.answer(data)).toList();
        for (int i = datasets.size() - 1; i >= 0; i--) {
            assertEquals(
                    first.get(i),
                    trial.answer(datasets.get(i), 3),
                    "A second call, on three threads, gave another answer");
        }
        ignoresRowOrder();
    }

    /** One instance serves several threads at once. */
    @Test
    public void takesConcurrentCalls() {
        MethodTrial trial = trial();
        List<Dataset> datasets = applicable(trial);
        List<Object> alone = datasets.stream().map(data -> trial.answer(data)).toList();
        RunContext.create().withThreads(4).inParallel("calls", Math.max(8, 2 * datasets.size()), call -> {
            int i = call % datasets.size();
            assertEquals(alone.get(i), trial.answer(datasets.get(i)), "Calls at the same time gave another answer");
        });
    }

    /** The default locale changes nothing. */
    @Test
    public void ignoresTheLocale() {
        MethodTrial trial = trial();
        Locale before = Locale.getDefault();
        try {
            for (Dataset data : applicable(trial)) {
                Locale.setDefault(Locale.US);
                Object english = trial.answer(data);
                Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab")); // other digits, separators and capitals
                assertEquals(english, trial.answer(data), "The locale changed the answer. Use Phrases or Locale.ROOT");
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    /**
     * Checks that a dataset built again from shuffled rows gives the same report. A dataset hides the order of its input, so
     * this is no test of its own: {@link #isDeterministic} calls it.
     */
    public void ignoresRowOrder() {
        assertSameWhenRebuilt(false, "An equal dataset, built again from shuffled rows, gave another answer");
    }

    /**
     * Rows with counts give the same report as the rows written out. A dataset joins written-out rows into counts, so a
     * method that ignores counts would be wrong both ways alike; hence other counts must also change the report.
     */
    @Test
    public void honoursCounts() {
        assertSameWhenRebuilt(true, "Written-out rows gave another answer than their counts");
        MethodTrial trial = trial();
        if (trial.method().needsData()) {
            assertTrue(
                    applicable(trial).stream()
                            .anyMatch(data -> !trial.answer(data).equals(trial.answer(DatasetVariants.doubled(data)))),
                    "Other counts gave the same answer. Weigh each row by Dataset.count, or use a Sample");
        }
    }

    /** One unit, no failures, equal times, zeros and extreme times each give a report or a reason, and no NaN. */
    @Test
    public void copesWithDegenerateData() {
        MethodTrial trial = trial();
        Map<String, Dataset> cases = new LinkedHashMap<>(
                trial.method().needsData() ? ContractData.degenerate() : Map.of("no data", Dataset.empty()));
        cases.putAll(ShapeChecks.degenerate(trial));
        cases.forEach((name, data) -> {
            String words;
            try {
                words = trial.answer(data).toString();
            } catch (RuntimeException e) {
                throw new AssertionError("It threw on " + name + ", but must give a report or a reason: " + e, e);
            }
            assertFalse(
                    words.isBlank() || NOT_A_NUMBER.matcher(words).find(), () -> "On " + name + " it said: " + words);
        });
    }

    /** For each shape that it accepts it gives a report, which depends on the left ends or the ages of entry. */
    @Test
    public void readsTheShapesThatItAccepts() {
        MethodTrial trial = trial();
        if (trial.method().needsData()) {
            ShapeChecks.readsAccepted(trial, datasets());
        }
    }

    /** It is passed over on the other shapes, and if it accepts none it never takes an interval's end for a time. */
    @Test
    public void isKeptFromOtherShapes() {
        MethodTrial trial = trial();
        if (trial.method().needsData()) {
            ShapeChecks.refusesOthers(trial, datasets());
        }
    }

    /** Naming the unit of time changes no number. If it has findings or shows the unit at all, every time's label has it. */
    @Test
    public void showsTheUnitOfTime() {
        MethodTrial trial = trial();
        if (trial.method().needsData()) {
            applicable(trial).forEach(data -> ReportChecks.showsTheUnit(trial, data, this::isTime));
        }
    }

    /** A finding's chart and group exist, and its priority stays the same when only the result changes. */
    @Test
    public void givesSoundFindings() {
        MethodTrial trial = trial();
        applicable(trial).forEach(data -> ReportChecks.givesSoundFindings(trial, data));
    }

    private void assertSameWhenRebuilt(boolean writtenOut, String message) {
        MethodTrial trial = trial();
        for (Dataset data : applicable(trial)) {
            assertEquals(
                    trial.answer(data),
                    trial.answer(trial.method().needsData() ? DatasetVariants.rebuilt(data, writtenOut) : data),
                    message);
        }
    }

    private MethodTrial trial() {
        return new MethodTrial(method(), options());
    }

    /** Returns the datasets that it applies to, with some of them in the shapes that it accepts. */
    private List<Dataset> applicable(MethodTrial trial) {
        List<Dataset> candidates = trial.method().needsData() ? datasets() : List.of(Dataset.empty());
        List<Dataset> applicable = candidates.stream()
                .filter(data -> trial.report(data).isPresent())
                .toList();
        assertFalse(
                applicable.isEmpty(),
                () -> "It applies to none of the datasets. Override datasets() or options(). It said: "
                        + candidates.stream().map(trial::answer).distinct().toList());
        Stream<Dataset> shaped = ShapeChecks.inAcceptedShapes(trial, applicable).stream()
                .filter(data -> trial.report(data).isPresent());
        return Stream.concat(applicable.stream(), shaped).toList();
    }
}
