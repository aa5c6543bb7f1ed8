package org.outlast.nonparametric;

import java.util.ArrayList;
import java.util.List;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Phrases;

/**
 * Gray's test that a failure mode takes the same share of every group by each age, with the other modes at work: "A
 * class of K-sample tests for comparing the cumulative incidence of a competing risk", with the weight 1.
 *
 * <p>A failure whose cause is not certain counts for every mode as a competing one.
 */
public final class GraysTest {
    /** The most multiplications, roughly, that are spent on all modes together. */
    private static final double MOST_WORK = 2e9;

    private GraysTest() {}

    /**
     * One mode's test.
     *
     * @param mode its name
     * @param statistic the statistic
     * @param df its degrees of freedom
     * @param p its p-value by the chi-squared distribution
     */
    public record Result(String mode, double statistic, int df, double p) {}

    /**
     * Tests each mode between all groups. A mode whose statistic has no variance is left out.
     *
     * @throws NotApplicableException for intervals or late entry, one group, or hundreds of groups
     */
    public static List<Result> test(Dataset data) {
        return test(data, data.groups(), RunContext.create());
    }

    /**
     * Tests each mode between the groups named. A mode whose statistic has no variance is left out.
     *
     * @throws NotApplicableException for intervals or late entry, one group, or hundreds of groups
     */
    public static List<Result> test(Dataset data, List<String> groups, RunContext context) {
        if (!data.shapes().isEmpty()) {
            throw new NotApplicableException(
                    "Gray's test of the modes needs exact or right-censored times of units watched from new.");
        }
        int[] chosen = GroupChoice.indices(data, groups);
        int modes = data.causes().size();
        double count = chosen.length;
        if (data.rows() * count * count * (count + 4.0 * modes) > MOST_WORK) {
            throw new NotApplicableException("Gray's test would take too long for " + Phrases.count(modes, "mode")
                    + " in " + Phrases.count(chosen.length, "group") + " with " + Phrases.count(data.rows(), "row")
                    + ". Compare fewer groups, or join rare modes.");
        }
        IncidenceSteps steps = new IncidenceSteps(data, chosen);
        List<Result> results = new ArrayList<>();
        for (int mode = 0; mode < modes; mode++) {
            context.progress("Gray's test", mode, modes);
            double statistic = new GrayStatistic(steps, mode).value();
            int df = chosen.length - 1;
            if (Double.isFinite(statistic)) {
                results.add(new Result(
                        data.causes().get(mode), statistic, df, SignificanceLevels.chiSquaredTail(statistic, df)));
            }
        }
        return List.copyOf(results);
    }
}
