package org.outlast.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One method's reply to one {@link Question}. A host gathers the findings on a question, and the one of highest priority
 * gives the answer. Immutable.
 *
 * <pre>{@code
 * Finding.of(Question.AGEING, Verdict.SHOWN, 50, "Yes. The failure rate rises with age (shape 3.2; 95%: 1.9 to 4.8).")
 *         .forGroup("A").about("wear-out").withHeadline("wears out").atLevel(0.05).withChart("probability_plot")
 * }</pre>
 *
 * <p>A priority follows from the design of the data (groups, censoring, counts), and never from how the result came out:
 * letting the most striking result lead would raise the rate of false alarms.
 */
public final class Finding {
    /** The priority of a finding that may stand beside another but never gives the answer. */
    public static final int NEVER_LEADS = 0;

    private final Question question;
    private final Verdict verdict;
    private final int priority;
    private final String sentence;
    private final Details details;

    private Finding(Question question, Verdict verdict, int priority, String sentence, Details details) {
        this.question = question;
        this.verdict = verdict;
        this.priority = priority;
        this.sentence = sentence;
        this.details = details;
    }

    /**
     * Returns a finding.
     *
     * @param priority from 0 up; the bundled leads have 100
     * @param sentence the reply in plain words, with its unit and its uncertainty. It is shown after the question and, if
     *     there are several groups, after its group's name. If the effect is not shown, it says what the data still allow
     */
    public static Finding of(Question question, Verdict verdict, int priority, String sentence) {
        if (sentence.isBlank() || priority < 0) {
            throw new IllegalArgumentException("A finding needs a sentence, and a priority of 0 or more");
        }
        return new Finding(question, verdict, priority, sentence, new Details());
    }

    private Finding with(Consumer<Details> change) {
        Details copy = details.copy();
        change.accept(copy);
        return new Finding(question, verdict, priority, sentence, copy);
    }

    /** Returns a copy that speaks of one of the dataset's groups. Each group then has an answer of its own. */
    public Finding forGroup(String group) {
        return with(copy -> copy.group = group);
    }

    /** Returns a copy that names what was found: the longer-lived group, the likeliest mode, {@code wear-out}. */
    public Finding about(String subject) {
        return with(copy -> copy.subject = subject);
    }

    /** Returns a copy with the reply in a few words, for a table of strata: {@code B lasts longer}, {@code B10 480 hours}. */
    public Finding withHeadline(String words) {
        return with(copy -> copy.headline = words);
    }

    /** Returns a copy that states how often this finding is shown when there is nothing to find. */
    public Finding atLevel(double falseAlarmRate) {
        if (!(falseAlarmRate > 0 && falseAlarmRate < 1)) {
            throw new IllegalArgumentException("A level is between 0 and 1, unlike " + falseAlarmRate);
        }
        return with(copy -> copy.level = falseAlarmRate);
    }

    /** Returns a copy that names the chart of its report that shows it best. */
    public Finding withChart(String key) {
        return with(copy -> copy.chart = key);
    }

    /** Returns a copy with a warning that could change the answer. It is shown beside it, and joins the report's notices. */
    public Finding withWarning(Notice warning) {
        List<Notice> warnings = new ArrayList<>(details.warnings);
        warnings.add(warning);
        return with(copy -> copy.warnings = List.copyOf(warnings));
    }

    /**
     * Returns a copy with the sentence that joins the answer when this finding does not lead and disagrees with the lead. It
     * names the method in plain words, and says why it may differ: {@code The precedence test finds that A fails sooner, but
     * it looks only at the earliest failures.}
     */
    public Finding withDissent(String sentence) {
        return with(copy -> copy.dissent = sentence);
    }

    /** Returns a copy whose sentence always follows the lead's in the answer, as the size of an effect follows its test. */
    public Finding supplementing() {
        return with(copy -> copy.supplement = true);
    }

    /** Returns the question. */
    public Question question() {
        return question;
    }

    /** Returns the verdict. */
    public Verdict verdict() {
        return verdict;
    }

    /** Returns the priority. */
    public int priority() {
        return priority;
    }

    /** Returns the reply in words. */
    public String sentence() {
        return sentence;
    }

    /** Returns the group that it speaks of; empty if it speaks of the whole dataset. */
    public Optional<String> group() {
        return Optional.ofNullable(details.group);
    }

    /** Returns what was found, if anything is named. */
    public Optional<String> subject() {
        return Optional.ofNullable(details.subject);
    }

    /** Returns the reply in a few words; the whole sentence if none were given. */
    public String headline() {
        return details.headline == null ? sentence : details.headline;
    }

    /** Returns the rate of false alarms, if it is stated. */
    public OptionalDouble level() {
        return details.level == 0 ? OptionalDouble.empty() : OptionalDouble.of(details.level);
    }

    /** Returns the key of its chart, if it has one. */
    public Optional<String> chart() {
        return Optional.ofNullable(details.chart);
    }

    /** Returns the warnings that could change it. */
    public List<Notice> warnings() {
        return details.warnings;
    }

    /** Returns what it says when it disagrees with the lead, if it has words for that. */
    public Optional<String> dissent() {
        return Optional.ofNullable(details.dissent);
    }

    /** Says whether its sentence always follows the lead's. */
    public boolean isSupplement() {
        return details.supplement;
    }

    private List<Object> parts() {
        return List.of(
                question,
                verdict,
                priority,
                sentence,
                group(),
                subject(),
                headline(),
                level(),
                chart(),
                warnings(),
                dissent(),
                isSupplement());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return parts().toString();
    }

    /** The optional parts. An instance is changed only before a finding takes it. */
    private static final class Details {
        @Nullable
        String group;

        @Nullable
        String subject;

        @Nullable
        String headline;

        @Nullable
        String chart;

        @Nullable
        String dissent;

        List<Notice> warnings = List.of();
        double level;
        boolean supplement;

        Details copy() {
            Details copy = new Details();
            copy.group = group;
            copy.subject = subject;
            copy.headline = headline;
            copy.chart = chart;
            copy.dissent = dissent;
            copy.warnings = warnings;
            copy.level = level;
            copy.supplement = supplement;
            return copy;
        }
    }
}
