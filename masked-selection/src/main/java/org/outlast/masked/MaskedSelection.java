package org.outlast.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Phrases;

/**
 * Selects the population that is most reliable at a time, when some failures are only known to come from one of several.
 * The rule is that of Gastaldi and Gupta, <cite>An asymptotic minimax type procedure for nonparametric selection of the
 * "best" population with partially classified data</cite>. Immutable.
 *
 * <p>The populations are a dataset's causes, or its groups if it has no causes.
 *
 * <pre>{@code
 * Selection choice = MaskedSelection.withDefaults().withModel(Model.SERIES).select(data, 1000);
 * choice.selected(); // empty for a tie
 * }</pre>
 */
public final class MaskedSelection {
    /** The most pairs of a time and a population in one call. A report of this many takes about 200 MB. */
    private static final long MOST_RESULTS = 500_000;

    /** Times closer than this, relative to the larger, differ by rounding alone. A dataset has the same rule. */
    private static final double SAME_TIME = 1e-12;

    private static final String STAGE = "Bounding unreliability";

    private static final MaskedSelection DEFAULTS =
            new MaskedSelection(Optional.empty(), IntervalKind.WILSON, 0.95, List.of(), List.of());

    private final Optional<Model> model;
    private final IntervalKind interval;
    private final double confidence;
    private final List<String> components;
    private final List<String> candidates;

    private MaskedSelection(
            Optional<Model> model,
            IntervalKind interval,
            double confidence,
            List<String> components,
            List<String> candidates) {
        this.model = model;
        this.interval = interval;
        this.confidence = confidence;
        this.components = components;
        this.candidates = candidates;
    }

    /** Returns the rule with Wilson's interval, 95% confidence and the model that {@link #modelFor} picks. */
    public static MaskedSelection withDefaults() {
        return DEFAULTS;
    }

    /** Returns a copy with this model, whatever the data. */
    public MaskedSelection withModel(Model newModel) {
        return new MaskedSelection(Optional.of(newModel), interval, confidence, components, candidates);
    }

    /** Returns a copy with this interval. {@link Model#SERIES} has its own and ignores it. */
    public MaskedSelection withInterval(IntervalKind kind) {
        return new MaskedSelection(model, kind, confidence, components, candidates);
    }

    /** Returns a copy with this two-sided confidence, between 0 and 1. */
    public MaskedSelection withConfidence(double level) {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException("The confidence must be between 0 and 1, not " + level + ".");
        }
        return new MaskedSelection(model, interval, level, components, candidates);
    }

    /**
     * Returns a copy that knows all the components, with any that the data never name. A failure of unknown cause may
     * belong to each of them. Case does not matter.
     */
    public MaskedSelection withComponents(List<String> names) {
        if (names.size() > Dataset.MAX_LABELS || names.stream().anyMatch(String::isBlank)) {
            throw new InvalidInputException("There may be up to 10,000 components, and each needs a name.");
        }
        return new MaskedSelection(
                model, interval, confidence, names.stream().map(String::strip).toList(), candidates);
    }

    /** Returns a copy that chooses among these populations alone. Their bounds and limits stay as they were. */
    public MaskedSelection withCandidates(List<String> names) {
        if (names.isEmpty()) {
            throw new InvalidInputException("A selection needs at least one candidate.");
        }
        return new MaskedSelection(model, interval, confidence, components, List.copyOf(names));
    }

    /** Returns the model set, or else {@link Model#POPULATIONS} for complete data and {@link Model#SERIES} for censored. */
    public Model modelFor(Dataset data) {
        return model.orElse(data.failures() == data.units() ? Model.POPULATIONS : Model.SERIES);
    }

    /**
     * Returns the distinct quartiles of the failure times: the times by which a quarter, half and three quarters of the
     * failures had come. There are none if no unit failed.
     */
    public static List<Double> quartiles(Dataset data) {
        List<Double> times = new ArrayList<>();
        long seen = 0;
        for (int row = 0; row < data.rows() && times.size() < 3 && data.failures() > 0; row++) {
            seen += data.failed(row) ? data.count(row) : 0;
            while (times.size() < 3 && 4 * seen >= (times.size() + 1) * data.failures()) {
                times.add(data.time(row));
            }
        }
        return times.stream().distinct().toList();
    }

    /**
     * Selects at one time.
     *
     * @throws NotApplicableException as {@link #select(Dataset, List, RunContext)} does
     */
    public Selection select(Dataset data, double time) {
        return select(data, List.of(time), RunContext.create()).get(0);
    }

    /**
     * Selects at each distinct time, in ascending order. The cost grows with the rows plus the results, not their product.
     *
     * @throws InvalidInputException for a negative or infinite time, components that leave out a cause, or more than
     *     500,000 pairs of a time and a population
     * @throws NotApplicableException if there are not two populations, or the model cannot take censored units
     */
    public List<Selection> select(Dataset data, List<Double> times, RunContext context) {
        PopulationIndex populations = new PopulationIndex(data, components);
        checkApplies(data, populations.names());
        int[] wanted = populations.indicesOf(candidates.isEmpty() ? populations.names() : candidates);
        double[] ascending = ascending(times, wanted.length);
        ConfidenceLimits limits = new ConfidenceLimits(confidence, 1);
        ConfidenceLimits simultaneous =
                new ConfidenceLimits(confidence, populations.names().size());
        UnreliabilitySweep sweep = modelFor(data) == Model.SERIES
                ? new SeriesSweep(data, populations, limits, simultaneous)
                : new PopulationsSweep(data, populations, interval, limits, simultaneous);
        // A result can cost as much as a few hundred rows, and progress counts both.
        long work = data.rows() + 256L * ascending.length * wanted.length;
        long evaluated = 0;
        List<Selection> selections = new ArrayList<>();
        int row = 0;
        for (double time : ascending) {
            for (int steps = 0; row < data.rows() && !isAfter(data.time(row), time); steps++) {
                if (steps % 65_536 == 0) {
                    context.progress(STAGE, row + 256 * evaluated, work);
                }
                int from = row;
                while (row < data.rows() && data.time(row) == data.time(from)) {
                    row++;
                }
                sweep.step(from, row);
            }
            double onStep = row > 0 && !isAfter(time, data.time(row - 1)) ? data.time(row - 1) : time;
            List<Unreliability> results = new ArrayList<>();
            for (int population : wanted) {
                if (evaluated++ % 64 == 0) {
                    context.progress(STAGE, row + 256 * evaluated, work);
                }
                results.add(sweep.at(population, onStep));
            }
            selections.add(new Selection(time, results));
        }
        return List.copyOf(selections);
    }

    private static boolean isAfter(double time, double other) {
        return time > other && (time - other) / time >= SAME_TIME;
    }

    private void checkApplies(Dataset data, List<String> names) {
        if (names.size() < 2 || data.rows() == 0) {
            throw new NotApplicableException("It selects among two or more causes or groups, and the data have "
                    + (names.size() == 1 ? "only one: " + names.get(0) : "none") + ".");
        }
        if (modelFor(data) == Model.POPULATIONS && data.failures() < data.units()) {
            throw new NotApplicableException(
                    "The populations model has no place for units that survive, and the data have "
                            + Phrases.count(data.units() - data.failures()) + ". Use the series model.");
        }
    }

    private static double[] ascending(List<Double> times, int populations) {
        double[] all = times.stream().mapToDouble(time -> time + 0.0).toArray();
        for (double time : all) {
            if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
                throw new InvalidInputException("A time must be finite and zero or more, not " + time + ".");
            }
        }
        double[] distinct = Arrays.stream(all).sorted().distinct().toArray();
        if ((long) distinct.length * populations > MOST_RESULTS) {
            throw new InvalidInputException(Phrases.count(distinct.length, "time") + " for "
                    + Phrases.count(populations, "population") + " pass the limit of " + Phrases.count(MOST_RESULTS)
                    + " results. Ask for fewer times.");
        }
        return distinct;
    }
}
