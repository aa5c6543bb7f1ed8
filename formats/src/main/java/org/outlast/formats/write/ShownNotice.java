package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outlast.core.io.Answer;
import org.outlast.core.io.Results;
import org.outlast.core.io.Results.Analysis;
import org.outlast.core.io.Results.Skipped;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;

/**
 * A notice, or a reason for skipping, as people are shown it. What several strata share is said once, and of many
 * variants only the first are given, so that no kind of remark is lost among thousands.
 *
 * @param warning whether it must stand out
 * @param scope the method or strata that it is about; may be empty
 * @param message whole sentences
 */
public record ShownNotice(boolean warning, String scope, String message) {
    private static final int MOST_VARIANTS = 12;

    /** Returns the notices about an input or of one report, warnings first. */
    public static List<ShownNotice> of(List<Notice> notices) {
        return warningsFirst(notices.stream()
                .map(notice -> new ShownNotice(notice.level() == Notice.Level.WARNING, "", notice.message()))
                .toList());
    }

    /** Returns the notices of all of a method's reports, warnings first. */
    public static List<ShownNotice> of(MethodSection section) {
        if (!section.isStratified()) {
            return of(section.first().report().notices());
        }
        Map<String, Kind> kinds = new LinkedHashMap<>();
        for (Analysis analysis : section.analyses()) {
            for (Notice notice : analysis.report().notices()) {
                kinds.computeIfAbsent(
                                notice.level() + " " + notice.code(),
                                key -> new Kind(notice.level() == Notice.Level.WARNING, ""))
                        .add(notice.message(), analysis.stratum());
            }
        }
        return warningsFirst(kinds.values().stream()
                .flatMap(kind -> kind.remarks("Similar notices").stream())
                .toList());
    }

    /** Returns why methods gave no report. A defect or a bad option is a warning. */
    public static List<ShownNotice> ofSkipped(Results results) {
        Map<String, Kind> kinds = new LinkedHashMap<>();
        for (Skipped skipped : results.skipped()) {
            kinds.computeIfAbsent(
                            skipped.method() + " " + skipped.cause(),
                            key -> new Kind(skipped.cause() != Results.Cause.NOT_APPLICABLE, skipped.method()))
                    .add(skipped.reason(), skipped.stratum());
        }
        return warningsFirst(kinds.values().stream()
                .flatMap(kind -> kind.remarks("Other reasons").stream())
                .toList());
    }

    /** Returns why methods applied to no stratum at all. Those with one reason share it. */
    public static List<ShownNotice> ofUnused(Results results) {
        Set<String> seen = new HashSet<>();
        results.analyses().forEach(analysis -> seen.add(analysis.method()));
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (Skipped skipped : results.skipped()) {
            if (skipped.cause() == Results.Cause.NOT_APPLICABLE && seen.add(skipped.method())) {
                byReason.computeIfAbsent(skipped.reason(), reason -> new ArrayList<>())
                        .add(skipped.method());
            }
        }
        return byReason.entrySet().stream()
                .map(entry -> new ShownNotice(false, String.join(", ", entry.getValue()), entry.getKey()))
                .toList();
    }

    /** Returns each kind of warning of many strata's or groups' answers once, with those that have it. */
    public static List<ShownNotice> ofAnswers(List<Answer> answers, String noun, String plural) {
        Map<String, Set<String>> owners = new LinkedHashMap<>();
        Map<String, Set<String>> messages = new LinkedHashMap<>();
        for (Answer answer : answers) {
            String owner = answer.stratum() != null
                    ? answer.stratum()
                    : answer.finding().group().orElse("");
            for (Notice warning : answer.finding().warnings()) {
                owners.computeIfAbsent(warning.code(), code -> new LinkedHashSet<>())
                        .add(owner);
                messages.computeIfAbsent(warning.code(), code -> new LinkedHashSet<>())
                        .add(warning.message());
            }
        }
        List<ShownNotice> shown = new ArrayList<>();
        messages.forEach((code, wordings) -> {
            List<String> names = List.copyOf(Objects.requireNonNull(owners.get(code)));
            String example = wordings.size() == 1
                    ? ""
                    : names.size() == 1 ? ", among others like it" : ", as in " + names.get(0);
            shown.add(new ShownNotice(
                    true,
                    named(names, noun, plural) + example,
                    wordings.iterator().next()));
        });
        return shown;
    }

    private static String named(List<String> names, String noun, String plural) {
        return names.size() > 6
                ? Phrases.count(names.size()) + " " + plural + " (" + String.join(", ", names.subList(0, 3)) + ", ...)"
                : (names.size() == 1 ? noun : plural) + " " + Phrases.list(names);
    }

    /** Returns just the warnings. */
    public static List<ShownNotice> warnings(List<ShownNotice> remarks) {
        return remarks.stream().filter(ShownNotice::warning).toList();
    }

    private static List<ShownNotice> warningsFirst(List<ShownNotice> remarks) {
        return remarks.stream()
                .sorted(Comparator.comparing(remark -> !remark.warning))
                .toList();
    }

    /** The remarks of one code or cause: each distinct message, with the strata that have it. */
    private static final class Kind {
        private final boolean warning;
        private final String method;
        private final Map<String, List<String>> variants = new LinkedHashMap<>();

        Kind(boolean warning, String method) {
            this.warning = warning;
            this.method = method;
        }

        void add(String message, @Nullable String stratum) {
            List<String> strata = variants.computeIfAbsent(message, key -> new ArrayList<>());
            if (stratum != null) {
                strata.add(stratum);
            }
        }

        List<ShownNotice> remarks(String others) {
            int shown = variants.size() <= MOST_VARIANTS ? MOST_VARIANTS : 3;
            List<ShownNotice> remarks = new ArrayList<>();
            Set<String> rest = new LinkedHashSet<>();
            variants.forEach((message, strata) -> {
                if (remarks.size() < shown) {
                    remarks.add(new ShownNotice(warning, scope(strata), message));
                } else {
                    rest.addAll(strata);
                }
            });
            if (!rest.isEmpty()) {
                remarks.add(new ShownNotice(
                        warning, scope(List.copyOf(rest)), others + " are left out here. --format json gives each."));
            }
            return remarks;
        }

        private String scope(List<String> strata) {
            if (strata.isEmpty()) {
                return method;
            }
            String names = named(strata, "stratum", "strata");
            return method.isEmpty() ? names : method + ", " + names;
        }
    }
}
