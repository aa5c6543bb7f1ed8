package org.outlast.formats.write;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outlast.core.io.Answer;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Verdict;

/**
 * Says how many strata or groups would be flagged if there were nothing to find. Each is flagged with a chance of at most the
 * sum of its tests' levels, however the tests depend on each other.
 */
public final class ChanceFlags {
    private ChanceFlags() {}

    /** Returns the sentences for strata; empty if nothing was tested. */
    public static Optional<String> amongStrata(List<Answer> answers, int strata) {
        List<Answer> tests = tests(answers);
        if (tests.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Double> risks = new HashMap<>();
        tests.forEach(test -> risks.merge(String.valueOf(test.stratum()), level(test), Double::sum));
        long flagged = tests.stream()
                .filter(ChanceFlags::isShown)
                .map(Answer::stratum)
                .distinct()
                .count();
        double expected =
                risks.values().stream().mapToDouble(risk -> Math.min(1, risk)).sum();
        List<String> sentences = new ArrayList<>();
        sentences.add("Something is shown in " + Phrases.count(flagged) + " of " + Phrases.count(strata)
                + (strata == 1 ? " stratum" : " strata") + ". With nothing to find, chance alone would flag up to "
                + rounded(expected) + " on average." + unstated(tests));
        List<List<Answer>> questions = AnswerSheet.byQuestion(tests);
        for (List<Answer> question : questions.size() > 1 ? questions : List.<List<Answer>>of()) {
            if (shown(question) > 0) {
                sentences.add("\"" + question.get(0).finding().question().text() + "\" is shown in "
                        + Phrases.count(shown(question)) + " of " + Phrases.count(question.size(), "test")
                        + " (by chance, " + rounded(expected(question)) + ").");
            }
        }
        return Optional.of(String.join(" ", sentences));
    }

    /** Returns the sentence for the groups' answers to one question; empty unless one is shown. */
    static Optional<String> amongGroups(List<Answer> answers) {
        List<Answer> tests = tests(answers);
        if (shown(tests) == 0) {
            return Optional.empty();
        }
        return Optional.of("This is shown for " + Phrases.count(shown(tests)) + " of "
                + Phrases.count(tests.size(), "group") + " tested. Chance alone would flag up to "
                + rounded(expected(tests)) + " on average." + unstated(tests));
    }

    static boolean isShown(Answer answer) {
        return answer.finding().verdict() == Verdict.SHOWN;
    }

    private static List<Answer> tests(List<Answer> answers) {
        return answers.stream()
                .filter(answer -> answer.finding().verdict() != Verdict.ESTIMATE)
                .toList();
    }

    private static long shown(List<Answer> tests) {
        return tests.stream().filter(ChanceFlags::isShown).count();
    }

    private static double expected(List<Answer> tests) {
        return tests.stream().mapToDouble(ChanceFlags::level).sum();
    }

    private static double level(Answer test) {
        return test.finding().level().orElse(0);
    }

    private static String unstated(List<Answer> tests) {
        List<String> methods = tests.stream()
                .filter(test -> isShown(test) && test.finding().level().isEmpty())
                .map(Answer::lead)
                .distinct()
                .toList();
        return methods.isEmpty()
                ? ""
                : " That leaves out the false alarms of " + Phrases.list(methods) + ", whose rate is not stated.";
    }

    private static String rounded(double count) {
        return BigDecimal.valueOf(count)
                .setScale(count < 1 ? 2 : count < 10 ? 1 : 0, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
