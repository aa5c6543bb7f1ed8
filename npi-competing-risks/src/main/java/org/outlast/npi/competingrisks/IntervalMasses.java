package org.outlast.npi.competingrisks;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.survival.NpiSurvival;

/** Equations (1) and (5) of the paper: the masses of the next unit's intervals, in one pass. */
final class IntervalMasses {
    private final List<IntervalMass> masses = new ArrayList<>();

    /** The first of the intervals whose right end has not come yet. */
    private int firstOpen;

    private IntervalMasses() {}

    /** Returns the masses for one mode, which the other modes' failures censor; or, without one, for all failures. */
    static List<IntervalMass> of(Dataset data, PooledModes modes, OptionalInt mode, RunContext context) {
        IntervalMasses intervals = new IntervalMasses();
        RiskSetCursor sets = new RiskSetCursor(data, modes, context, "Masses of the intervals");
        double mass = 1.0 / (data.units() + 1);
        intervals.open(0, mass);
        while (sets.advanceUpTo(Double.POSITIVE_INFINITY)) {
            long failed = sets.failures();
            if (mode.isPresent()) {
                failed = sets.sure(mode.getAsInt());
                if (sets.ofAnyMode() > 0 || sets.listed(mode.getAsInt()) > failed) {
                    throw new NotApplicableException("A masked failure may be of mode "
                            + modes.list().get(mode.getAsInt()).name() + ", so its intervals are not known.");
                }
            }
            if (failed > 0) {
                intervals.close(sets.time(), (failed - 1) * mass);
                intervals.open(sets.time(), mass);
            }
            long survivors = sets.atRisk() - failed;
            long censored = survivors - sets.running();
            if (censored > 0) {
                intervals.open(sets.time(), mass * censored / (sets.running() + 1));
                mass = NpiSurvival.massAfterCensoring(mass, survivors, censored);
            }
        }
        return List.copyOf(intervals.masses);
    }

    private void open(double from, double mass) {
        int last = masses.size() - 1;
        if (last >= firstOpen && masses.get(last).from() == from) {
            masses.set(
                    last,
                    new IntervalMass(
                            from, Double.POSITIVE_INFINITY, masses.get(last).mass() + mass));
        } else {
            masses.add(new IntervalMass(from, Double.POSITIVE_INFINITY, mass));
        }
    }

    private void close(double to, double betweenTies) {
        if (betweenTies > 0) {
            open(to, betweenTies);
        }
        masses.subList(firstOpen, masses.size()).replaceAll(one -> new IntervalMass(one.from(), to, one.mass()));
        firstOpen = masses.size();
    }
}
