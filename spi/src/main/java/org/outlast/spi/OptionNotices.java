package org.outlast.spi;

import java.util.ArrayList;
import java.util.List;
import org.outlast.core.io.Input;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Plugin;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;

/**
 * Says so when an option reached only some of the methods that answered, or went to a user's plugin in place of
 * Outlast's. Otherwise a reader could take every answer of {@code run --stop-time 2} to be about the shortened test.
 */
final class OptionNotices {
    private OptionNotices() {}

    static Input addedTo(
            Input input, List<InferenceMethod> methods, List<Results.Analysis> analyses, Arguments arguments) {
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
            if (!others.isEmpty() && !reached.stream().allMatch(method -> requires(method, name))) {
                notices.add(Notice.warning(
                        "option-scope",
                        "--" + name + " is an option of " + Phrases.list(takers) + ". " + Phrases.list(others)
                                + " ran without it."));
            }
        }
        return notices.isEmpty()
                ? input
                : new Input(input.name(), input.sha256(), input.reading().withNotices(notices));
    }

    /** An option without which a method does not run asks that method's question, and no other answer seems to use it. */
    private static boolean requires(InferenceMethod method, String name) {
        return method.parameters().stream()
                .anyMatch(parameter -> parameter.isRequired() && name.equals(parameter.name()));
    }
}
