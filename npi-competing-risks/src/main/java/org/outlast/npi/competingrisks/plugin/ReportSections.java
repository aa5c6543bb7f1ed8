package org.outlast.npi.competingrisks.plugin;

import java.util.List;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.Options;
import org.outlast.npi.competingrisks.Mode;
import org.outlast.npi.competingrisks.NpiCompetingRisks;

/** The two sections that each take a pass over the rows. */
record ReportSections(ModesSection modes, SurvivalSection survival) {
    /** Below this many rows a pass is over before a second thread has paid for itself. */
    private static final int WORTH_A_THREAD = 50_000;

    /** Makes the passes side by side, unless the modes are so many that the first must say which the second follows. */
    static ReportSections of(Dataset data, NpiCompetingRisks risks, Options options, RunContext context) {
        if (data.rows() < WORTH_A_THREAD || risks.modes().size() > SurvivalCharts.MOST_MODES) {
            ModesSection modes = new ModesSection(data, risks, context);
            return new ReportSections(modes, new SurvivalSection(data, risks, modes.ranked(), options, context));
        }
        List<String> all = risks.modes().stream().map(Mode::name).toList();
        ModesSection[] modes = new ModesSection[1];
        SurvivalSection[] survival = new SurvivalSection[1];
        RunContext silent = context.withListener((stage, fraction) -> {});
        silent.inParallel("Competing risks", 2, pass -> {
            if (pass == 0) {
                survival[0] = new SurvivalSection(data, risks, all, options, context);
            } else {
                modes[0] = new ModesSection(data, risks, silent);
            }
        });
        return new ReportSections(modes[0], survival[0]);
    }
}
