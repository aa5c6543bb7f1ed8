package org.outlast.npi.competingrisks.plugin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.npi.competingrisks.NpiCompetingRisks;

/** The command {@code npi-competing-risks}. It is public for {@link java.util.ServiceLoader} alone. */
public final class NpiCompetingRisksMethod implements InferenceMethod {
    static final Parameter<List<String>> KEEP = Parameter.texts(
            "keep", "Keep these modes and any merged ones, and pool the data's other modes as \"other\".");

    static final Parameter<List<String>> MERGE = Parameter.repeated(
                    "merge", "Pool these modes under one name. May be repeated.")
            .withPlaceholder("NAME=A,B");

    static final Parameter<Long> MODES = Parameter.integer(
                    "modes", "How many modes exist before any pooling, counting those never seen in the data.")
            .withPlaceholder("K")
            .requiring(count -> count >= 1 && count <= NpiCompetingRisks.MAX_MODES, "from 1 to 1,000,000");

    static final Parameter<List<Double>> AT = Parameter.numbers(
                    "at", "The times for the survival table. By default it has every time in the data.")
            .withPlaceholder("T1,T2")
            .requiring(asked -> asked.stream().noneMatch(time -> time < 0), "zero or more");

    private static final Parameter<Boolean> MASSES = Parameter.flag(
            "masses", "Also list the probability masses of the intervals in which the next unit may fail.");

    /** Makes the plugin. */
    public NpiCompetingRisksMethod() {}

    @Override
    public String id() {
        return "npi-competing-risks";
    }

    @Override
    public int displayOrder() {
        return 20;
    }

    @Override
    public String question() {
        return "How long will the next unit survive and, if the data name failure modes, by which will it fail?";
    }

    @Override
    public List<String> sources() {
        return List.of(
                "Maturi, Coolen-Schrijner and Coolen, \"Nonparametric predictive inference for competing risks\"");
    }

    @Override
    public String example() {
        return "examples/data/appliance.csv --keep 9,6 --at 1000,3000";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(KEEP, MERGE, MODES, AT, MASSES, StepLimit.POINTS);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        NpiCompetingRisks risks = configured(data, options);
        ReportSections sections = ReportSections.of(data, risks, options, context);
        ModesSection modes = sections.modes();
        SurvivalSection survival = sections.survival();
        Report.Builder report = Report.builder(modes.summary(survival.headline()));
        List<Notice> doubts = Stream.concat(groupsPooled(data, risks).stream(), survival.beyondLastFailure().stream())
                .toList();
        doubts.forEach(report::notice);
        modes.addTo(report);
        survival.addTo(report, modes.ranked());
        if (options.get(MASSES)) {
            MassesSection.addTo(report, data, risks, modes.next(), StepLimit.of(options), context);
        }
        Optional<Finding> nextMode = modes.finding(doubts.stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .toList());
        nextMode.ifPresent(report::finding);
        if (data.groups().size() == 1) {
            report.finding(survival.finding());
        } else if (nextMode.isEmpty()) {
            report.background();
        }
        return report.build();
    }

    /** Without modes to compare, the summary itself says that the groups are pooled. */
    private static Optional<Notice> groupsPooled(Dataset data, NpiCompetingRisks risks) {
        if (data.groups().size() == 1) {
            return Optional.empty();
        }
        return Optional.of(new Notice(
                risks.modes().size() > 1 ? Notice.Level.WARNING : Notice.Level.NOTE,
                "groups-pooled",
                "The groups " + Phrases.list(data.groups()) + " are pooled here, as if their units were alike."
                        + " For an answer for each group, name their column with --by."));
    }

    private static NpiCompetingRisks configured(Dataset data, Options options) {
        NpiCompetingRisks risks = NpiCompetingRisks.of(data);
        for (String merge : options.find(MERGE).orElse(List.of())) {
            int equals = merge.indexOf('=');
            if (equals < 0
                    || merge.substring(0, equals).isBlank()
                    || merge.substring(equals + 1).isBlank()) {
                throw new InvalidInputException(
                        "--merge needs a name and its modes, as in electrical=fuse,wire, not \"" + merge + "\".");
            }
            List<String> causes = Parameter.texts("merge", "").parse(List.of(merge.substring(equals + 1)));
            risks = risks.withMerged(merge.substring(0, equals), causes);
        }
        if (options.isGiven(KEEP)) {
            risks = risks.withKept(options.get(KEEP));
        }
        return options.isGiven(MODES) ? risks.withModeCount(Math.toIntExact(options.get(MODES))) : risks;
    }
}
