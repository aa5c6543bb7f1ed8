package org.outlast.masked.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outlast.core.report.Phrases;
import org.outlast.masked.RequiredReliability;
import org.outlast.masked.Selection;
import org.outlast.masked.Unreliability;

/** The answer in words: the choice at the middle time, how sure it is, the other times, and what is compared. */
final class SelectionSummary {
    private static final int MOST_NAMED = 4;

    private SelectionSummary() {}

    static String of(SelectionAnalysis analysis, SelectionAnalysis inSeries) {
        List<String> sentences = new ArrayList<>();
        sentences.add(choice(analysis));
        separation(analysis).ifPresent(sentences::add);
        analysis.required().ifPresent(required -> sentences.add(good(analysis, required)));
        otherTimes(analysis).ifPresent(sentences::add);
        if (!analysis.comparesGroups()) {
            sentences.add(
                    analysis.isSeries()
                            ? "The series model used here takes the components to fail independently."
                            : "The populations model used here compares when each component's failures come, not how "
                                    + "often it fails; for that use --model series, which gives "
                                    + inSeries.headline()
                                            .selected()
                                            .map(name -> "component " + name)
                                            .orElse("a tie") + ".");
        }
        return String.join(" ", sentences);
    }

    private static String choice(SelectionAnalysis analysis) {
        Selection headline = analysis.headline();
        List<Unreliability> best = headline.best();
        double own = best.get(0).limits().upper();
        String opening = "At " + analysis.age(headline);
        String verdict = analysis.reliability(headline)
                .map(required -> ", so a reliability above " + Phrases.percent(required) + " is "
                        + (headline.isGood(required) ? "shown" : "not shown"))
                .orElse("");
        String names = analysis.named(SelectionAnalysis.names(best));
        if (own == 1) {
            return opening + " no " + analysis.noun()
                    + " is shown to be reliable: each may have a 100% chance of failure" + verdict
                    + "; on the lower limits the rule " + (best.size() > 1 ? "ties " : "selects ") + names + ".";
        }
        String whose = best.size() > 1 ? "each one's" : "its";
        String most = Phrases.percent(SelectionAnalysis.simultaneousUpper(headline));
        String measure = analysis.isSeries() || analysis.comparesGroups()
                ? whose + " chance of failing by then is at most " + most
                : "at most " + most + " of " + whose + " failures come by then";
        return opening
                + (best.size() > 1 ? " " + names + " tie as the safest choice" : " the safest choice is " + names)
                + ": " + measure + " (" + analysis.confidence() + " confidence, allowing for the choice among "
                + Phrases.count(headline.populations().size()) + "; alone its limit is " + Phrases.percent(own) + ")"
                + verdict + ".";
    }

    private static String good(SelectionAnalysis analysis, RequiredReliability required) {
        Selection headline = analysis.headline();
        return "The required reliability is shown then for "
                + some(analysis, headline.good(required.at(headline.time())))
                + (analysis.selections().size() == 1
                        ? "."
                        : ", and at every time for " + some(analysis, required.metThroughout(analysis.selections()))
                                + ".");
    }

    private static String some(SelectionAnalysis analysis, List<String> names) {
        return names.isEmpty() ? "no " + analysis.noun() : analysis.named(names);
    }

    private static Optional<String> separation(SelectionAnalysis analysis) {
        Selection headline = analysis.headline();
        List<Unreliability> best = headline.best();
        Unreliability chosen = best.get(0);
        if (best.size() > 1 || chosen.limits().upper() == 1) {
            return Optional.empty();
        }
        List<String> rivals = SelectionAnalysis.rivals(headline);
        if (rivals.isEmpty()) {
            return Optional.of("Its limits lie wholly below those of every other " + analysis.noun() + ".");
        }
        return Optional.of("Its limits overlap those of "
                + (rivals.size() > MOST_NAMED ? Phrases.count(rivals.size(), "other") : Phrases.list(rivals))
                + ", so it may not be truly the most reliable.");
    }

    private static Optional<String> otherTimes(SelectionAnalysis analysis) {
        Selection headline = analysis.headline();
        List<Selection> others = analysis.selections().stream()
                .filter(one -> one.time() != headline.time())
                .toList();
        if (others.isEmpty()) {
            return Optional.empty();
        }
        Map<Optional<String>, List<Selection>> byChoice = new LinkedHashMap<>();
        others.forEach(one -> byChoice.computeIfAbsent(one.selected(), key -> new ArrayList<>())
                .add(one));
        if (byChoice.size() == 1 && headline.selected().isPresent() && byChoice.containsKey(headline.selected())) {
            return Optional.of("The choice is the same at "
                    + (others.size() > MOST_NAMED
                            ? "the other " + Phrases.count(others.size(), "time")
                            : analysis.times(others))
                    + ".");
        }
        if (others.size() > MOST_NAMED) {
            return Optional.of("The choice is not the same at all " + Phrases.count(others.size() + 1L, "time") + ".");
        }
        List<String> parts = new ArrayList<>();
        byChoice.forEach((name, some) -> parts.add(
                name.map(one -> analysis.noun() + " " + one).orElse("a tie") + " at " + analysis.times(some)));
        return Optional.of("The rule gives " + Phrases.list(parts) + ".");
    }
}
