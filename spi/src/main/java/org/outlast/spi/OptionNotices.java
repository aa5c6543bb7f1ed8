package org.outlast.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.outlast.core.io.Answer;
import org.outlast.core.io.Input;
import org.outlast.core.io.Results;
import org.outlast.core.io.Stratum;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Plugin;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;

/**
 * Says so when an option reached only some of the methods that answered, or went to a user's plugin in place of
 * Outlast's. Otherwise a reader could take every answer of {@code run --stop-time 2} to be about the shortened test.
 */
final class OptionNotices {
    private final Input input;
    private final List<Results.Analysis> analyses;
    private final List<Answer> answers;
    private final Arguments arguments;

    OptionNotices(Input input, List<Results.Analysis> analyses, List<Answer> answers, Arguments arguments) {
        this.input = input;
        this.analyses = analyses;
        this.answers = answers;
        this.arguments = arguments;
    }

    /** Returns the input with the notices added. */
    Input notedInput(List<InferenceMethod> methods) {
        List<Notice> notices = new ArrayList<>(arguments.notesOnYielding(List.of()));
        notices.removeAll(input.reading().notices());
        List<String> answered =
                analyses.stream().map(Results.Analysis::method).distinct().toList();
        for (String name : arguments.names()) {
            List<InferenceMethod> reached = methods.stream()
                    .filter(method -> arguments.namesReaching(method).contains(name))
                    .toList();
            List<String> takers = reached.stream().map(Plugin::id).toList();
            List<String> others =
                    answered.stream().filter(id -> !takers.contains(id)).toList();
            if (!others.isEmpty() && !reached.stream().allMatch(method -> runsOnlyWith(method, name))) {
                notices.add(new Notice(
                        couldMislead(takers) ? Notice.Level.WARNING : Notice.Level.NOTE,
                        "option-scope",
                        "--" + name + " is an option of " + Phrases.list(takers) + ". " + Phrases.list(others)
                                + " ran without it."));
            }
        }
        return notices.isEmpty()
                ? input
                : new Input(input.name(), input.sha256(), input.reading().withNotices(notices));
    }

    /** Such an option asks the method's own question, and no other answer seems to have used it. */
    private boolean runsOnlyWith(InferenceMethod method, String name) {
        String id = method.id();
        return analyses.stream()
                .filter(analysis -> analysis.method().equals(id))
                .limit(1)
                .flatMap(analysis -> input.reading().strata().stream()
                        .filter(stratum -> Objects.equals(stratum.label(), analysis.stratum())))
                .map(Stratum::data)
                .anyMatch(data -> !MethodRunner.applies(
                        method, data, arguments.without(name).bind(method)));
    }

    /** An option misleads if it had no effect, or if a method that had it stands beside a lead that did not. */
    private boolean couldMislead(List<String> takers) {
        return analyses.stream().noneMatch(analysis -> takers.contains(analysis.method()))
                || answers.stream()
                        .anyMatch(answer ->
                                !takers.contains(answer.lead()) && !Collections.disjoint(answer.beside(), takers));
    }
}
