package org.outlast.app;

import jakarta.inject.Inject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outlast.core.io.Input;
import org.outlast.core.io.Results;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;

/** Prints on stderr what the user must know and the output does not say. */
final class NoticePrinter {
    private static final int MOST_MESSAGES = 20;

    private final StandardStreams streams;

    @Inject
    NoticePrinter(StandardStreams streams) {
        this.streams = streams;
    }

    /** Says on stderr what went wrong and, if the output had no room for them, the notices and reasons as well. */
    void print(Results results, boolean noticesWritten) {
        Set<String> messages = new LinkedHashSet<>();
        Input input = results.input();
        if (!noticesWritten && input != null) {
            streams.error("read " + input.reading().description());
            input.reading().notices().forEach(notice -> streams.error(words(notice, "")));
        }
        for (Results.Skipped skipped : results.skipped()) {
            boolean applies = skipped.cause() != Results.Cause.NOT_APPLICABLE;
            if (applies || !noticesWritten) {
                messages.add(where(skipped.method(), skipped.stratum())
                        + (applies ? ": " : " does not apply. ")
                        + skipped.reason());
            }
        }
        for (Notice.Level level :
                noticesWritten ? List.<Notice.Level>of() : List.of(Notice.Level.WARNING, Notice.Level.NOTE)) {
            for (Results.Analysis analysis : results.analyses()) {
                analysis.report().notices().stream()
                        .filter(notice -> notice.level() == level)
                        .forEach(notice ->
                                messages.add(words(notice, where(analysis.method(), analysis.stratum()) + ": ")));
            }
        }
        messages.stream().limit(MOST_MESSAGES).forEach(streams::error);
        if (messages.size() > MOST_MESSAGES) {
            streams.error("and " + Phrases.count(messages.size() - MOST_MESSAGES) + " more like these.");
        }
    }

    private static String words(Notice notice, String where) {
        return (notice.level() == Notice.Level.WARNING ? "warning: " : "note: ") + where + notice.message();
    }

    private static String where(String method, @Nullable String stratum) {
        return stratum == null ? method : method + " (stratum " + stratum + ")";
    }
}
