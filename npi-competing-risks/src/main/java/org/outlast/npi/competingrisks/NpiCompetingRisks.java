package org.outlast.npi.competingrisks;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;

/**
 * The lower and upper probability that each failure mode fails the next unit, and that the unit survives a time. The
 * modes are assumed independent, and any groups in the data are pooled. Immutable.
 *
 * <pre>{@code
 * NextFailure next = NpiCompetingRisks.of(data).withKept(List.of("9", "6")).nextFailure();
 * }</pre>
 *
 * <p>Source: Maturi, Coolen-Schrijner and Coolen, "Nonparametric predictive inference for competing risks".
 */
public final class NpiCompetingRisks {
    /** The most modes that {@link #withModeCount} takes. */
    public static final int MAX_MODES = 1_000_000;

    private final Dataset data;
    private final PoolingRules pooling;
    private final PooledModes modes;

    private NpiCompetingRisks(Dataset data, PoolingRules pooling) {
        this.data = data;
        this.pooling = pooling;
        this.modes = pooling.modesOf(data);
    }

    /** Takes each cause that the data name as a mode. */
    public static NpiCompetingRisks of(Dataset data) {
        return new NpiCompetingRisks(data, PoolingRules.NONE);
    }

    /**
     * Returns a copy in which these causes are one mode. Each call adds a mode.
     *
     * @throws InvalidInputException if a cause is unknown or already merged, or another mode has the name
     */
    public NpiCompetingRisks withMerged(String name, Collection<String> causes) {
        return new NpiCompetingRisks(data, pooling.merging(name, causes));
    }

    /**
     * Returns a copy that keeps these causes and the merged modes, and pools the data's other causes as {@code other}.
     * If a mode that stays has that name, the pool is {@code other (pooled)}.
     *
     * @throws InvalidInputException if a name is unknown, or that of a cause within a merged mode
     */
    public NpiCompetingRisks withKept(Collection<String> names) {
        return new NpiCompetingRisks(data, pooling.keeping(names));
    }

    /**
     * Returns a copy in which this many modes exist before any pooling. Those that the data do not name stay apart, and
     * the mode {@code unseen} stands for any one of them. If a mode has that name, it is {@code unseen (never seen)}.
     *
     * @throws InvalidInputException if the count is below the number of causes in the data or above {@link #MAX_MODES}
     */
    public NpiCompetingRisks withModeCount(int count) {
        return new NpiCompetingRisks(data, pooling.counting(count));
    }

    /** Returns the modes in order of name, then any pool, then any unseen mode; none if the data name no cause. */
    public List<Mode> modes() {
        return modes.list();
    }

    /** Returns how many modes compete: those after pooling and every unseen one. It is at least 1. */
    public int modeCount() {
        return modes.competing();
    }

    /** Returns the bounds on each mode's failing the next unit, in one pass. */
    public NextFailure nextFailure() {
        return nextFailure(RunContext.create());
    }

    /** Does as {@link #nextFailure()}, and reports its progress. */
    public NextFailure nextFailure(RunContext context) {
        return ModeSums.of(data, modes, context);
    }

    /**
     * Returns the survival of the unit and of every mode at these times, in one pass.
     *
     * @throws InvalidInputException if a time is negative or not finite
     */
    public SurvivalCurves survival(double... times) {
        return survival(times, modes().stream().map(Mode::name).toList(), RunContext.create());
    }

    /**
     * Returns the survival of the unit and of the modes named, in one pass that reports its progress. Memory grows with
     * the times multiplied by the modes named.
     *
     * @throws InvalidInputException if a time is negative or not finite, or a name is not among {@link #modes()}
     */
    public SurvivalCurves survival(double[] times, Collection<String> modeNames, RunContext context) {
        return SurvivalProducts.at(times, modeNames, data, modes, context);
    }

    /** Returns the masses of the intervals in which the next unit may fail, whatever the mode, in order of time. */
    public List<IntervalMass> masses(RunContext context) {
        return IntervalMasses.of(data, modes, OptionalInt.empty(), context);
    }

    /**
     * Returns the masses of the intervals in which the next unit may fail if only this mode can fail it.
     *
     * @throws InvalidInputException if the name is not among {@link #modes()}
     * @throws NotApplicableException if a masked failure may be the mode's
     */
    public List<IntervalMass> masses(String modeName, RunContext context) {
        List<String> names = modes().stream().map(Mode::name).toList();
        if (!names.contains(modeName)) {
            throw PooledModes.unknown(modeName, names);
        }
        return IntervalMasses.of(data, modes, OptionalInt.of(names.indexOf(modeName)), context);
    }
}
