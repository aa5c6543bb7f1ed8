package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.outlast.core.chart.Chart;
import org.outlast.core.io.Answer;
import org.outlast.core.io.Results;
import org.outlast.core.io.Results.Analysis;
import org.outlast.core.io.Results.Skipped;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Question;

/** What a report of several methods opens with, the same in text and in HTML: the answers and their warnings. */
public final class AnswerSheet {
    /** With more groups than this, a table of their answers in a few words stands for the sentences. */
    private static final int GROUPS_IN_SENTENCES = 6;

    /**
     * One answer as it is shown.
     *
     * @param group the name to put before it; empty if the data have one group or it speaks of all
     * @param text its sentences
     * @param warnings those of its warnings that no earlier answer has given
     */
    public record Reply(String group, String text, List<ShownNotice> warnings) {}

    /**
     * All that is shown under one question.
     *
     * @param question the question
     * @param leads the methods that lead its answers
     * @param replies the answers in sentences; none if there is a table
     * @param table the answers of many groups, in a few words
     * @param notices the warnings of the table's rows, and how many groups chance alone would flag
     * @param charts the answers' charts, but for those shown under an earlier question
     */
    public record Block(
            Question question,
            List<String> leads,
            List<Reply> replies,
            Optional<OutputTable> table,
            List<ShownNotice> notices,
            List<Chart> charts) {}

    private final Results results;
    private final Set<Notice> warned = new HashSet<>();
    private final Set<Chart> drawn = new HashSet<>();

    private AnswerSheet(Results results) {
        this.results = results;
    }

    /** Says whether the results are those of several methods and have answers. One method's report speaks for itself. */
    public static boolean opens(Results results) {
        return !results.answers().isEmpty()
                && Stream.concat(
                                        results.analyses().stream().map(Analysis::method),
                                        results.skipped().stream().map(Skipped::method))
                                .distinct()
                                .count()
                        > 1;
    }

    /** Returns the questions of results that have no strata. */
    public static List<Block> blocks(Results results) {
        AnswerSheet sheet = new AnswerSheet(results);
        return byQuestion(results.answers()).stream().map(sheet::block).toList();
    }

    /** Returns the methods that answer by their summary, having no findings. */
    public static List<MethodSection> summaries(Results results) {
        return MethodSection.of(results).stream()
                .filter(section -> section.analyses().stream()
                        .allMatch(analysis -> analysis.report().answersBySummary()))
                .toList();
    }

    /** Returns the methods whose reports hold a warning that stands beside no answer. */
    public static List<String> warningElsewhere(Results results) {
        Set<Notice> shown = new HashSet<>();
        results.answers().forEach(answer -> shown.addAll(answer.finding().warnings()));
        return results.analyses().stream()
                .filter(analysis -> !analysis.report().answersBySummary())
                .filter(analysis -> analysis.report().notices().stream()
                        .anyMatch(notice -> notice.level() == Notice.Level.WARNING && !shown.contains(notice)))
                .map(Analysis::method)
                .distinct()
                .toList();
    }

    static List<List<Answer>> byQuestion(List<Answer> answers) {
        Map<String, List<Answer>> byId = new LinkedHashMap<>();
        for (Answer answer : answers) {
            byId.computeIfAbsent(answer.finding().question().id(), id -> new ArrayList<>())
                    .add(answer);
        }
        return List.copyOf(byId.values());
    }

    private Block block(List<Answer> answers) {
        boolean many = answers.size() > GROUPS_IN_SENTENCES;
        List<ShownNotice> notices =
                new ArrayList<>(many ? ShownNotice.ofAnswers(answers, "group", "groups") : List.of());
        if (answers.size() > 2) {
            ChanceFlags.amongGroups(answers).ifPresent(text -> notices.add(new ShownNotice(false, "", text)));
        }
        return new Block(
                answers.get(0).finding().question(),
                answers.stream().map(Answer::lead).distinct().toList(),
                many ? List.of() : answers.stream().map(this::reply).toList(),
                many ? Optional.of(AnswerTables.ofGroups(answers)) : Optional.empty(),
                notices,
                answers.stream()
                        .limit(GROUPS_IN_SENTENCES)
                        .flatMap(this::chart)
                        .filter(drawn::add)
                        .toList());
    }

    private Reply reply(Answer answer) {
        List<Notice> all = answer.finding().warnings();
        List<Notice> fresh = all.stream().filter(warned::add).toList();
        boolean grouped = results.input() == null
                || results.input().reading().data().groups().size() > 1;
        return new Reply(
                grouped ? AnswerTables.groupName(answer) : "",
                answer.text() + (fresh.size() < all.size() ? " (See the warning above.)" : ""),
                ShownNotice.of(fresh));
    }

    private Stream<Chart> chart(Answer answer) {
        return results.analyses().stream()
                .filter(analysis -> analysis.method().equals(answer.lead()))
                .flatMap(analysis -> analysis.report().charts().stream())
                .filter(chart ->
                        answer.finding().chart().filter(chart.key()::equals).isPresent());
    }
}
