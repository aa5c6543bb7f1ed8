package org.outlast.nonparametric.plugin;

import java.util.function.ToDoubleFunction;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Observation;
import org.outlast.core.data.Outcome;
import org.outlast.core.report.Phrases;

/** What would have been seen had each unit been watched only from some age on. */
final class AgeCut {
    private AgeCut() {}

    /**
     * Cuts each group at its age.
     *
     * @throws NotApplicableException if the age lies inside an interval, or no unit is left
     */
    static Dataset of(Dataset data, ToDoubleFunction<String> ageOfGroup) {
        double[] ages = data.groups().stream().mapToDouble(ageOfGroup).toArray();
        Dataset.Builder cut = Dataset.builder().timeUnit(data.timeUnit());
        boolean any = false;
        for (int row = 0; row < data.rows(); row++) {
            double age = ages[data.group(row)];
            Observation observation = data.observation(row);
            boolean isInterval = data.left(row) < data.right(row) && observation != Observation.RIGHT_CENSORED;
            if (isInterval && data.left(row) < age && age < data.right(row)) {
                throw new NotApplicableException("It is not known whether the units that failed between "
                        + Phrases.time(data.left(row)) + " and "
                        + data.timeUnit().time(data.right(row)) + " reached "
                        + data.timeUnit().age(age) + ". Choose an age for --from-age that lies inside no interval.");
            }
            if (data.left(row) > age || (isInterval && data.left(row) == age)) {
                Outcome outcome = observation == Observation.RIGHT_CENSORED ? Outcome.censored() : Outcome.failed();
                cut.addLate(
                        Math.max(age, data.entry(row)),
                        data.left(row),
                        data.right(row),
                        data.hasGroups() ? outcome.inGroup(data.groups().get(data.group(row))) : outcome,
                        data.count(row));
                any = true;
            }
        }
        if (!any) {
            throw new NotApplicableException(
                    "No unit was watched beyond that age. Choose an earlier one for --from-age.");
        }
        return cut.build();
    }
}
