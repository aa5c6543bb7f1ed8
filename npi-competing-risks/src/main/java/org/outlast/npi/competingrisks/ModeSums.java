package org.outlast.npi.competingrisks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.survival.Bounds;
import org.outlast.core.survival.NpiSurvival;

/**
 * Equations (7) and (8) of the paper for all modes in one pass, with the Aalen-Johansen estimate.
 *
 * <p>With k modes, a failure that had m units at risk and whose interval has mass w adds w (m/(m+1))^(k-1) to its
 * mode's lower bound, and takes w m/(m+1) from the upper bound of every mode that surely did not cause it. Among tied
 * failures a mode's come last for its lower bound and first for its upper.
 *
 * <p>The upper bound is summed as what is not taken, so that a small one keeps its digits and a failure touches only
 * the modes that it lists.
 */
final class ModeSums {
    private final PooledModes modes;
    private final RiskSetCursor sets;
    private final ModeTotals[] tallies;

    /** The failures that may be of any mode, and all else that every mode's upper bound holds. */
    private final ModeTotals common = new ModeTotals();

    private double mass;
    private double incidenceMass;

    private ModeSums(Dataset data, PooledModes modes, RunContext context) {
        this.modes = modes;
        sets = new RiskSetCursor(data, modes, context, "Summing over the failures");
        tallies = new ModeTotals[modes.list().size()];
        Arrays.setAll(tallies, mode -> new ModeTotals());
        mass = 1.0 / (data.units() + 1);
        incidenceMass = 1.0 / data.units();
    }

    static NextFailure of(Dataset data, PooledModes modes, RunContext context) {
        if (modes.list().isEmpty()) {
            return new NextFailure(List.of(), 0);
        }
        ModeSums sums = new ModeSums(data, modes, context);
        while (sums.sets.advanceUpTo(Double.POSITIVE_INFINITY)) {
            sums.addTime();
        }
        // With no unit left, the mass per failure is the upper survival: what lies beyond the last failure.
        sums.common.upper.add(sums.mass);
        List<ModeRisk> risks = new ArrayList<>();
        for (int mode = 0; mode < sums.tallies.length; mode++) {
            risks.add(sums.risk(mode, data.failures()));
        }
        return new NextFailure(risks, sums.sets.maskedSoFar());
    }

    private void addTime() {
        long survivors = sets.atRisk() - sets.failures();
        if (sets.failures() == 1 && sets.presentCount() == 1 && sets.sure(sets.present(0)) == 1) {
            addLoneFailure(tallies[sets.present(0)], sets.atRisk());
        } else if (sets.failures() > 0) {
            common.upper.add(mass * RatioSums.reciprocals(survivors, sets.failures()));
            if (sets.ofAnyMode() > 0) {
                addPossible(common, sets.atRisk(), sets.ofAnyMode(), 0);
            }
            for (int i = 0; i < sets.presentCount(); i++) {
                int mode = sets.present(i);
                long sure = sets.sure(mode);
                addPossible(tallies[mode], sets.atRisk() - sets.ofAnyMode(), sets.listed(mode), sure);
                tallies[mode].failures += sure;
                tallies[mode].incidence.add(incidenceMass * sure);
                tallies[mode].lower.add(mass * RatioSums.powers(survivors, sure, modes.competing() - 1));
            }
        }
        if (sets.censored() > 0) {
            mass = NpiSurvival.massAfterCensoring(mass, survivors, sets.censored());
            incidenceMass = incidenceMass * survivors / Math.max(1, sets.running());
        }
    }

    /** The sums over ties with one term each. Nearly every failure of a large file takes this way, at half the cost. */
    private void addLoneFailure(ModeTotals tally, long atRisk) {
        double share = 1.0 / (atRisk + 1);
        common.upper.add(mass * share);
        tally.upper.add(mass * (1 - share));
        tally.lower.add(
                mass * (modes.competing() == 2 ? 1 - share : RatioSums.power((double) atRisk, modes.competing() - 1)));
        tally.incidence.add(incidenceMass);
        tally.failures++;
    }

    private void addPossible(ModeTotals tally, long atRisk, long possible, long sure) {
        tally.upper.add(mass * RatioSums.ratios(atRisk - possible, possible));
        if (possible > sure) {
            tally.masked += possible - sure;
            tally.maskedIncidence.add(incidenceMass * (possible - sure));
        }
    }

    private ModeRisk risk(int mode, long allFailures) {
        ModeTotals own = tallies[mode];
        long masked = own.masked + common.masked;
        double upper = own.failures + masked == allFailures
                ? 1
                : Math.min(1, own.upper.getAsDouble() + common.upper.getAsDouble());
        double lower = modes.competing() == 1 ? 1 : Math.min(upper, own.lower.getAsDouble());
        double incidence = own.incidence.getAsDouble();
        double doubtful = own.maskedIncidence.getAsDouble() + common.maskedIncidence.getAsDouble();
        return new ModeRisk(
                modes.list().get(mode),
                own.failures,
                masked,
                new Bounds(lower, upper),
                new Bounds(Math.min(1, incidence), Math.min(1, incidence + doubtful)));
    }

    /** One mode's sums. They are compensated, since millions of nearly equal terms would all round the same way. */
    private static final class ModeTotals {
        final Sum lower = Sum.create();
        final Sum upper = Sum.create();
        final Sum incidence = Sum.create();
        final Sum maskedIncidence = Sum.create();
        long failures;
        long masked;
    }
}
