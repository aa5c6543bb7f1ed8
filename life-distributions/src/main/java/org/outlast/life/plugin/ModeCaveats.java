package org.outlast.life.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;

/** The notices about the fits of single failure modes. */
final class ModeCaveats {
    /** What each warning says when it is given for several modes at once. */
    private static final Map<String, String> TOGETHER = Map.of(
            "beyond-data", "Some lives lie beyond the data, and hold only if the distribution still fits there.",
            "candidates-disagree", "Another distribution fits about as well, but gives other lives.",
            "better-fit", "Another distribution fits far better: see the table candidates.",
            "few-failures", "With so few failures the limits are too narrow.");

    private ModeCaveats() {}

    /** Returns the warnings about the modes of one group, with one for each kind however many modes share it. */
    static List<Notice> of(List<FittedUnits> modes, List<Double> percents, EstimateWording words) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        Map<String, Notice> last = new LinkedHashMap<>();
        for (FittedUnits mode : modes) {
            FitCaveats caveats = new FitCaveats(mode, words);
            List<Notice> warnings = new ArrayList<>(caveats.about(percents));
            caveats.betterFit().ifPresent(warnings::add);
            for (Notice warning : warnings) {
                names.computeIfAbsent(warning.code(), code -> new ArrayList<>()).add(mode.name());
                last.put(warning.code(), warning);
            }
        }
        names.forEach((code, affected) -> {
            if (affected.size() > 1) {
                last.put(code, Notice.warning(code, Phrases.list(affected) + ": " + TOGETHER.get(code)));
            }
        });
        return List.copyOf(last.values());
    }

    /** Returns what the modes' fits assume of these data. */
    static List<Notice> ofReading(Dataset data, long masked) {
        List<Notice> notices = new ArrayList<>();
        notices.add(Notice.note(
                "modes-independent",
                "A mode's fit is the life if that mode acted alone. It takes the modes to be independent, which the"
                        + " data cannot check."));
        if (masked > 0) {
            notices.add(Notice.warning(
                    "masked-causes",
                    Phrases.count(masked) + " of " + Phrases.count(data.failures(), "failure")
                            + " have no single known cause and count for no mode, so the modes' lives are overstated."
                            + " The fit of the unit as a whole is not affected."));
        }
        if (data.shapes().contains(DataShape.INTERVALS) && data.causes().size() > 1) {
            notices.add(Notice.warning(
                    "modes-in-intervals",
                    "In a mode's fit, a unit that failed by another mode runs to the start of its interval. That"
                            + " understates the mode's life if many units fail between two inspections."));
        }
        return notices;
    }
}
