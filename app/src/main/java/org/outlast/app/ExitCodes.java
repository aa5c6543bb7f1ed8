package org.outlast.app;

import java.util.Set;
import java.util.stream.Collectors;
import org.outlast.core.io.Results;

/** The exit codes. */
final class ExitCodes {
    static final int DONE = 0;
    static final int DEFECT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_APPLICABLE = 3;

    private ExitCodes() {}

    /**
     * Returns the code for these results. A method or stratum that was passed over leaves it at 0 as long as something
     * was answered, but a defect does not, and nor does a method that refused its options on every stratum.
     */
    static int of(Results results) {
        Set<String> answered =
                results.analyses().stream().map(Results.Analysis::method).collect(Collectors.toSet());
        int exit = answered.isEmpty() && !results.skipped().isEmpty() ? NOT_APPLICABLE : DONE;
        for (Results.Skipped skipped : results.skipped()) {
            if (skipped.cause() == Results.Cause.FAILED) {
                return DEFECT;
            }
            if (skipped.cause() == Results.Cause.INVALID_INPUT && !answered.contains(skipped.method())) {
                exit = BAD_INPUT;
            }
        }
        return exit;
    }
}
