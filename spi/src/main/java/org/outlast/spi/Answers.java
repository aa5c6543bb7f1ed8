package org.outlast.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outlast.core.data.Labels;
import org.outlast.core.io.Answer;
import org.outlast.core.io.Results.Analysis;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Verdict;

/**
 * Weighs the methods' findings into one answer to each question. It knows no method and no question. The highest priority
 * leads, and of equals the method that ran first: what was found plays no part in the choice.
 */
final class Answers {
    private record Voice(@Nullable String stratum, String method, Finding finding) {}

    private Answers() {}

    /** Returns the answers by stratum, question and group. */
    static List<Answer> of(List<Analysis> analyses) {
        // A topic is a list, since the first hash of a record is slow to start.
        Map<List<?>, List<Voice>> topics = new LinkedHashMap<>();
        for (Analysis analysis : analyses) {
            for (Finding finding : analysis.report().findings()) {
                List<?> topic =
                        Arrays.asList(analysis.stratum(), finding.question().id(), finding.group());
                topics.computeIfAbsent(topic, key -> new ArrayList<>())
                        .add(new Voice(analysis.stratum(), analysis.method(), finding));
            }
        }
        List<Answer> answers = new ArrayList<>();
        topics.values().forEach(voices -> {
            voices.sort(Comparator.comparingInt(voice -> -voice.finding().priority()));
            if (voices.get(0).finding().priority() > Finding.NEVER_LEADS) {
                answers.add(answer(voices.get(0), voices.subList(1, voices.size())));
            }
        });
        answers.sort(Comparator.comparing(Answer::stratum, Comparator.nullsFirst(Labels.order()))
                .thenComparingInt(answer -> answer.finding().question().displayOrder())
                .thenComparing(answer -> answer.finding().question().id())
                .thenComparing(answer -> answer.finding().group().orElse(""), Labels.order()));
        return answers;
    }

    private static Answer answer(Voice lead, List<Voice> beside) {
        Finding finding = lead.finding();
        List<String> sentences = new ArrayList<>(List.of(finding.sentence()));
        for (Voice other : beside) {
            boolean dissents = disagrees(other.finding(), finding);
            if (other.finding().isSupplement()) {
                sentences.add(other.finding().sentence());
                finding = withWarningsOf(other.finding(), finding);
            }
            if (dissents && other.finding().dissent().isPresent()) {
                sentences.add(other.finding().dissent().orElseThrow());
            } else if (dissents && !other.finding().isSupplement()) {
                sentences.add(other.method() + " points the other way: "
                        + other.finding().sentence());
                finding = withWarningsOf(other.finding(), finding);
            }
        }
        return new Answer(
                lead.stratum(),
                finding,
                String.join(" ", sentences),
                lead.method(),
                beside.stream().map(Voice::method).toList());
    }

    /** A weaker test that shows nothing does not contradict one that does. */
    private static boolean disagrees(Finding other, Finding lead) {
        if (other.verdict() == Verdict.NOT_SHOWN) {
            return false;
        }
        if (lead.verdict() == Verdict.NOT_SHOWN) {
            return other.verdict() == Verdict.SHOWN;
        }
        return other.subject().isPresent()
                && lead.subject().isPresent()
                && !other.subject().equals(lead.subject());
    }

    private static Finding withWarningsOf(Finding quoted, Finding lead) {
        Finding result = lead;
        for (Notice warning : quoted.warnings()) {
            result = result.warnings().contains(warning) ? result : result.withWarning(warning);
        }
        return result;
    }
}
