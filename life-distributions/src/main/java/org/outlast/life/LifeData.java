package org.outlast.life;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.CauseSet;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.TimeGrid;
import org.outlast.life.likelihood.LikelihoodTerms;

/**
 * The units that one distribution is fitted to: a sample, a group of a dataset, or one failure mode of either. Rows may
 * be exact, censored on either side or intervals, and may enter late.
 *
 * <p>A failure at time 0 has no density, and is taken as one within the {@linkplain #firstStep() first step}.
 */
public final class LifeData {
    private static final int EVERY_CAUSE = -1;

    private final Dataset source;
    private final int[] rows;
    private final int cause;
    private final @Nullable TimeGrid grid;
    private final double firstStep;
    private final long units;
    private final long failuresAtZero;
    private final double firstEntry;
    private final double longestTime;
    private final boolean endsInFailure;
    private final LikelihoodTerms terms;

    private LifeData(Dataset source, int[] rows, int cause, @Nullable TimeGrid grid, double firstStep) {
        this.source = source;
        this.rows = rows;
        this.cause = cause;
        this.grid = grid;
        this.firstStep = firstStep;
        LikelihoodTerms.Builder builder = newTerms(0);
        long all = 0;
        long atZero = 0;
        double lastFailure = 0;
        double lastSeen = 0;
        double earliest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rows.length; i++) {
            double left = left(i);
            double right = right(i);
            long count = count(i);
            builder.add(entry(i), left, right, count);
            all += count;
            earliest = Math.min(earliest, entry(i));
            if (right < Double.POSITIVE_INFINITY) {
                atZero += left == 0 && source.right(rows[i]) == 0 ? count : 0;
                lastFailure = Math.max(lastFailure, right);
            } else {
                lastSeen = Math.max(lastSeen, left);
            }
        }
        terms = builder.build();
        units = all;
        firstEntry = earliest;
        failuresAtZero = atZero;
        longestTime = Math.max(lastFailure, lastSeen);
        endsInFailure = lastFailure >= lastSeen;
    }

    /** Returns the units of a right-censored sample. */
    public static LifeData of(Sample sample) {
        Dataset.Builder data = Dataset.builder();
        for (int step = 0; step < sample.steps(); step++) {
            data.add(sample.time(step), Outcome.failed(), sample.failures(step));
            data.add(sample.time(step), Outcome.censored(), sample.censored(step));
        }
        return of(data.build());
    }

    /** Returns all units of a dataset, whatever their group. */
    public static LifeData of(Dataset data) {
        return whole(data, deal(data, 1, row -> 0)[0]);
    }

    /** Returns each group's units, in the order of {@link Dataset#groups()}. */
    public static Map<String, LifeData> byGroup(Dataset data) {
        int[][] dealt = deal(data, data.groups().size(), data::group);
        Map<String, LifeData> groups = new LinkedHashMap<>();
        for (int group = 0; group < dealt.length; group++) {
            groups.put(data.groups().get(group), whole(data, dealt[group]));
        }
        return Collections.unmodifiableMap(groups);
    }

    private static int[][] deal(Dataset data, int piles, IntUnaryOperator pileOf) {
        int[] sizes = new int[piles];
        for (int row = 0; row < data.rows(); row++) {
            sizes[pileOf.applyAsInt(row)]++;
        }
        int[][] dealt = new int[piles][];
        for (int pile = 0; pile < piles; pile++) {
            dealt[pile] = new int[sizes[pile]];
        }
        for (int row = data.rows() - 1; row >= 0; row--) {
            int pile = pileOf.applyAsInt(row);
            dealt[pile][--sizes[pile]] = row;
        }
        return dealt;
    }

    private static LifeData whole(Dataset data, int[] rows) {
        if (rows.length == 0) {
            throw new InvalidInputException("The data have no units.");
        }
        TimeGrid grid = FailureGrid.of(data, rows).orElse(null);
        double first = grid == null ? FailureGrid.firstPositiveTime(data, rows) : grid.step();
        return new LifeData(data, rows, EVERY_CAUSE, grid, first);
    }

    /**
     * Returns the same units as one failure mode sees them. A unit that failed by another cause, or whose cause is
     * masked, counts as running until it was last known to be sound.
     *
     * @throws InvalidInputException if the dataset has no such cause
     */
    public LifeData forMode(String name) {
        return new LifeData(source, rows, source.causeIndex(name), grid, firstStep);
    }

    /** Returns the number of units. */
    public long units() {
        return units;
    }

    /** Returns the number of units that failed. */
    public long failures() {
        return (long) terms.failures();
    }

    /** Returns the least age at which a unit was watched: 0 unless all entered late. */
    public double firstEntry() {
        return firstEntry;
    }

    /** Returns the greatest age in the data, beyond which a fit extrapolates. */
    public double longestTime() {
        return longestTime;
    }

    /** Returns the step of the grid that the exact failure times lie on, if there is one. */
    public OptionalDouble roundingStep() {
        return grid == null || !terms.anyExact() ? OptionalDouble.empty() : OptionalDouble.of(grid.step());
    }

    /** Returns the number of failures recorded at time 0. */
    public long failuresAtZero() {
        return failuresAtZero;
    }

    /** Returns the age by which a failure at time 0 is taken to have happened: a step, or else the first time above 0. */
    public double firstStep() {
        return firstStep;
    }

    int size() {
        return rows.length;
    }

    double entry(int i) {
        return source.entry(rows[i]);
    }

    double left(int i) {
        return source.left(rows[i]);
    }

    double right(int i) {
        double right = source.right(rows[i]);
        if (cause != EVERY_CAUSE) {
            CauseSet causes = source.causes(rows[i]);
            if (!causes.isCertain() || causes.get(0) != cause) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return right == 0 ? firstStep : right;
    }

    /** Returns the age by which the rows are ordered. */
    double lastSeen(int i) {
        return inService(i) ? left(i) : source.right(rows[i]);
    }

    long count(int i) {
        return source.count(rows[i]);
    }

    /** Says whether a row's units are still in service, and not lost to another mode. */
    boolean inService(int i) {
        return source.right(rows[i]) == Double.POSITIVE_INFINITY;
    }

    /** Says whether the rows are exact or right censored, watched from new, and so in order of time. */
    boolean isPlain() {
        return source.shapes().isEmpty();
    }

    boolean endsInFailure() {
        return endsInFailure;
    }

    LikelihoodTerms terms() {
        return terms;
    }

    private LikelihoodTerms.Builder newTerms(double step) {
        int failed = 0;
        for (int i = 0; i < rows.length; i++) {
            failed += right(i) < Double.POSITIVE_INFINITY ? 1 : 0;
        }
        return new LikelihoodTerms.Builder(step, failed, rows.length - failed);
    }

    /** Returns the terms with each exact failure spread over the step of the grid before it, or the step after it. */
    LikelihoodTerms spreadOverStep(boolean before) {
        if (grid == null) {
            return terms;
        }
        LikelihoodTerms.Builder builder = newTerms(grid.step());
        for (int i = 0; i < rows.length; i++) {
            double left = left(i);
            double right = right(i);
            if (left == right) {
                left = before ? grid.before(left) : left;
                right = left == 0 ? right : grid.after(left);
            }
            builder.add(entry(i), left, right, count(i));
        }
        return builder.build();
    }
}
