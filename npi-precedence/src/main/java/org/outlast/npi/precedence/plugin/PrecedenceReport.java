package org.outlast.npi.precedence.plugin;

import static org.outlast.npi.precedence.plugin.NpiPrecedenceMethod.STOP_AFTER;
import static org.outlast.npi.precedence.plugin.NpiPrecedenceMethod.SUBSET;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outlast.core.RunContext;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.survival.Bounds;
import org.outlast.npi.precedence.NpiSelection;

/** Puts the report together from its sections. */
final class PrecedenceReport {
    private PrecedenceReport() {}

    static Report of(PrecedenceRequest request, RunContext context) {
        NpiSelection whole = NpiSelection.of(request.data());
        NpiSelection selection = request.stopTime().map(whole::withStopTime).orElse(whole);
        Optional<SubsetSection> subset =
                request.options().find(SUBSET).map(names -> SubsetSection.of(request, selection, names, context));
        Optional<PairSection> pair = request.pair().map(groups -> new PairSection(request, groups, context));
        Map<String, Bounds> longest =
                request.samples().size() == 2 ? pair.orElseThrow().longerLived() : selection.longestLived(context);
        GroupsSection groups = new GroupsSection(request, longest);

        Report.Builder report = Report.builder(pair.map(PairSection::summary).orElseGet(groups::summary)
                + subset.map(section -> " " + section.summary())
                        .orElse(pair.isPresent() ? "" : " To compare two groups, name them with --x and --y."));
        pair.ifPresentOrElse(section -> section.addTo(report), () -> groups.addValuesTo(report));
        subset.ifPresent(section -> section.addTo(report));
        groups.addTo(report);
        List<String> byInterest = Stream.concat(
                        request.pair().stream().flatMap(named -> Stream.of(named.x(), named.y())),
                        groups.ranked().stream())
                .distinct()
                .toList();
        new SurvivalSection(request, byInterest).addTo(report, context);
        tiedStop(request).ifPresent(report::notice);
        if (pair.isEmpty()) {
            report.finding(groups.finding());
        }
        request.samples().forEach((group, sample) -> report.finding(LifeFinding.of(group, sample, request.unit())));
        return report.build();
    }

    private static Optional<Notice> tiedStop(PrecedenceRequest request) {
        return request.options().find(STOP_AFTER).flatMap(rank -> {
            long seen = request.sample(request.countedGroup()).failures();
            return seen == rank
                    ? Optional.empty()
                    : Optional.of(Notice.note(
                            "stop-at-tie",
                            "The " + Phrases.ordinal(rank) + " failure of group " + request.countedGroup()
                                    + " is tied with later ones at "
                                    + request.unit().age(request.stopTime().orElseThrow())
                                    + ". A test stopped then sees them all: " + Phrases.count(seen, "failure") + "."));
        });
    }
}
