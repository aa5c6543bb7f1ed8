package org.outlast.npi.competingrisks.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;
import org.outlast.npi.competingrisks.IntervalMass;
import org.outlast.npi.competingrisks.ModeRisk;
import org.outlast.npi.competingrisks.NextFailure;
import org.outlast.npi.competingrisks.NpiCompetingRisks;

/** The table {@code masses}: the next unit's intervals, for the unit as a whole and for each mode alone. */
final class MassesSection {
    /** Each mode costs a pass over the rows. */
    private static final int MOST_MODES = 100;

    private MassesSection() {}

    static void addTo(
            Report.Builder report,
            Dataset data,
            NpiCompetingRisks risks,
            NextFailure next,
            StepLimit limit,
            RunContext context) {
        if (next.risks().size() > MOST_MODES) {
            throw new InvalidInputException("--masses lists up to " + MOST_MODES + " modes, not "
                    + Phrases.count(next.risks().size()) + ". Pool some with --keep.");
        }
        List<Object> names = new ArrayList<>(List.of(SurvivalSection.WHOLE_UNIT));
        List<Supplier<List<IntervalMass>>> curves = new ArrayList<>();
        curves.add(() -> risks.masses(context));
        List<String> masked = new ArrayList<>();
        for (ModeRisk risk : next.risks()) {
            String name = risk.mode().name();
            if (risk.masked() > 0) {
                masked.add(name);
            } else {
                names.add(name);
                curves.add(() -> risks.masses(name, context));
            }
        }
        // Each is computed twice, so that only one is in memory at a time.
        int[] sizes = curves.stream().mapToInt(curve -> curve.get().size()).toArray();
        List<int[]> kept = limit.selectEach(sizes);
        Table.Builder rows = Table.builder(
                        "masses",
                        "Probability masses of the intervals in which the next unit may fail",
                        Field.text("mode", "Mode"),
                        Field.time("from", data.timeUnit().label("From")),
                        Field.time("to", data.timeUnit().label("To")),
                        Field.probability("mass", "Mass"))
                .shape(TableShape.steps("mode"));
        for (int curve = 0; curve < sizes.length; curve++) {
            List<IntervalMass> masses = curves.get(curve).get();
            for (int i : kept.get(curve)) {
                IntervalMass one = masses.get(i);
                rows.row(
                        names.get(curve),
                        one.from(),
                        Double.isFinite(one.to()) ? one.to() : Cell.none("(no end)"),
                        Math.min(1, one.mass()));
            }
        }
        Table table = rows.build();
        report.table(table);
        StepLimit.notice(table, Arrays.stream(sizes).asLongStream().sum()).ifPresent(report::notice);
        if (!masked.isEmpty()) {
            report.notice(Notice.note(
                    "masses-left-out",
                    "The table masses leaves out " + Phrases.list(masked)
                            + ": where a masked failure may be a mode's, its intervals are not known."));
        }
    }
}
