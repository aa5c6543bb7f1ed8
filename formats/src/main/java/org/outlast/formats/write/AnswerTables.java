package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.outlast.core.data.Dataset;
import org.outlast.core.io.Answer;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Stratum;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Table;

/** The answers as tables. */
public final class AnswerTables {
    /** The key of the table with a row for each answer. */
    public static final String ANSWERS = "answers";

    /** The key of the table with a row for each stratum. */
    static final String OVERVIEW = "overview";

    /** A cell of the overview holds no more answers than this. */
    private static final int MOST_IN_CELL = 8;

    private AnswerTables() {}

    /** Returns every answer in full, for a spreadsheet. */
    static OutputTable all(List<Answer> answers) {
        Table.Builder table = Table.builder(
                ANSWERS,
                "Answers",
                Field.text("stratum", "Stratum"),
                Field.text("question", "Question"),
                Field.text("group", "Group"),
                Field.text("verdict", "Verdict"),
                Field.text("subject", "Subject"),
                Field.text("lead", "Lead"),
                Field.text("text", "Answer"),
                Field.text("warnings", "Warnings"));
        for (Answer answer : answers) {
            Finding finding = answer.finding();
            table.row(
                    orNone(Optional.ofNullable(answer.stratum())),
                    finding.question().id(),
                    orNone(finding.group()),
                    finding.verdict().code(),
                    orNone(finding.subject()),
                    answer.lead(),
                    answer.text(),
                    finding.warnings().stream().map(Notice::message).collect(Collectors.joining(" ")));
        }
        return OutputTable.of(table.build());
    }

    /** Returns every answer of every stratum in full, for people. */
    public static OutputTable inWords(List<Answer> answers) {
        Table.Builder table =
                Table.builder(ANSWERS, "Answers", Field.text("stratum", "Stratum"), Field.text("text", "Answer"));
        for (Answer answer : answers) {
            StringBuilder text = new StringBuilder(answer.finding().question().text());
            answer.finding()
                    .group()
                    .filter(group -> !group.equals("all"))
                    .ifPresent(
                            group -> text.append(' ').append(groupName(answer)).append(':'));
            text.append(' ').append(answer.text());
            answer.finding()
                    .warnings()
                    .forEach(warning -> text.append(" WARNING: ").append(warning.message()));
            table.row(orNone(Optional.ofNullable(answer.stratum())), text.toString());
        }
        return OutputTable.of(table.build());
    }

    /** Returns the groups' answers to one question in a few words, those that are shown first. */
    static OutputTable ofGroups(List<Answer> answers) {
        Table.Builder table =
                Table.builder(ANSWERS, "Each group", Field.text("group", "Group"), Field.text("answer", "Answer"));
        answers.stream()
                .sorted(Comparator.comparing(answer -> !ChanceFlags.isShown(answer)))
                .forEach(answer -> table.row(orNone(answer.finding().group()), headline(answer)));
        return OutputTable.of(table.build());
    }

    /**
     * Returns a row for each stratum. Those with the most that is shown come first, then those with a warning, then those of
     * which the greatest share has failed.
     */
    public static OutputTable overview(List<Answer> answers, Reading reading) {
        Map<String, List<Answer>> byStratum = new HashMap<>();
        answers.forEach(answer -> byStratum
                .computeIfAbsent(String.valueOf(answer.stratum()), key -> new ArrayList<>())
                .add(answer));
        Table.Builder table = Table.builder(
                OVERVIEW,
                "The strata, those that need attention first",
                Field.text("stratum", "Stratum"),
                Field.count("units", "Units"),
                Field.count("failures", "Failed"),
                Field.text("shown", "Shown"),
                Field.text("other", "Other answers"));
        reading.strata().stream()
                .map(stratum ->
                        StratumRow.of(stratum, byStratum.getOrDefault(String.valueOf(stratum.label()), List.of())))
                .sorted(Comparator.comparingInt((StratumRow row) -> -row.shown().size())
                        .thenComparing(row -> !row.warned())
                        .thenComparingDouble(row ->
                                -(double) row.data().failures() / row.data().units()))
                .forEach(row -> row.addTo(table));
        return OutputTable.of(table.build());
    }

    private record StratumRow(String label, Dataset data, List<Answer> shown, List<Answer> other, boolean warned) {
        static StratumRow of(Stratum stratum, List<Answer> answers) {
            return new StratumRow(
                    String.valueOf(stratum.label()),
                    stratum.data(),
                    answers.stream().filter(ChanceFlags::isShown).toList(),
                    answers.stream()
                            .filter(answer -> !ChanceFlags.isShown(answer))
                            .toList(),
                    answers.stream()
                            .anyMatch(answer -> !answer.finding().warnings().isEmpty()));
        }

        void addTo(Table.Builder table) {
            boolean none = shown.isEmpty() && other.isEmpty();
            table.row(
                    label,
                    data.units(),
                    data.failures(),
                    words(shown),
                    none ? "No method gave an answer." : words(other));
        }

        private String words(List<Answer> answers) {
            String first = answers.stream()
                    .limit(MOST_IN_CELL)
                    .map(answer -> (data.groups().size() > 1
                                            && answer.finding().group().isPresent()
                                    ? groupName(answer) + ": "
                                    : "")
                            + headline(answer))
                    .collect(Collectors.joining("; "));
            return answers.size() > MOST_IN_CELL
                    ? first + "; and " + Phrases.count(answers.size() - MOST_IN_CELL) + " more"
                    : first;
        }
    }

    static String groupName(Answer answer) {
        return answer.finding()
                .group()
                .map(group -> Phrases.label("Group", group))
                .orElse("");
    }

    private static String headline(Answer answer) {
        return answer.finding().headline() + (answer.finding().warnings().isEmpty() ? "" : " (warning)");
    }

    private static Object orNone(Optional<String> text) {
        return text.isPresent() ? text.orElseThrow() : Cell.none("");
    }
}
