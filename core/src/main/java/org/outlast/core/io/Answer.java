package org.outlast.core.io;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outlast.core.report.Finding;

/**
 * The one answer to a question, for a stratum and, where its finding names one, for a group.
 *
 * @param stratum the stratum; null if the input was not split
 * @param finding the leading finding, which has the question, the verdict, the subject, the chart and the warnings
 * @param text its sentence, followed by what the methods beside it add or say against it
 * @param lead the id of the method that leads
 * @param beside the ids of the other methods that have a finding on the question
 */
public record Answer(@Nullable String stratum, Finding finding, String text, String lead, List<String> beside) {
    /** Copies the list. */
    public Answer {
        beside = List.copyOf(beside);
    }
}
