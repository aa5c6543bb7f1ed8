package org.outlast.app;

import java.util.ArrayList;
import java.util.List;
import org.outlast.core.io.Input;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Plugin;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.spi.Arguments;

/**
 * Says so when an option reached only some of the methods that answered. Otherwise a reader could take every answer of
 * {@code run --stop-time 2} to be about the shortened test.
 */
final class OptionScope {
    private OptionScope() {}

    static Results noted(Results results, List<InferenceMethod> methods, Arguments arguments) {
        Input input = results.input();
        List<String> answered = results.analyses().stream()
                .map(Results.Analysis::method)
                .distinct()
                .toList();
        List<Notice> notices = new ArrayList<>();
        for (String name : arguments.names()) {
            List<String> takers = methods.stream()
                    .filter(method -> method.parameters().stream()
                            .anyMatch(parameter -> parameter.name().equals(name)))
                    .map(Plugin::id)
                    .toList();
            List<String> others =
                    answered.stream().filter(id -> !takers.contains(id)).toList();
            if (!takers.isEmpty() && !others.isEmpty()) {
                notices.add(Notice.warning(
                        "option-scope",
                        "--" + name + " is an option of " + Phrases.list(takers) + ". " + Phrases.list(others)
                                + " ran without it."));
            }
        }
        if (input == null || notices.isEmpty()) {
            return results;
        }
        Input withNotices =
                new Input(input.name(), input.sha256(), input.reading().withNotices(notices));
        return new Results(
                results.version(),
                results.command(),
                withNotices,
                results.analyses(),
                results.comparisons(),
                results.skipped());
    }
}
