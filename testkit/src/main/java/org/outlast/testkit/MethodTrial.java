package org.outlast.testkit;

import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Report;

/** The method under test with its options, ready to be tried on data. */
record MethodTrial(InferenceMethod method, Options options) {
    /** Returns the report, or the reason why there is none. */
    Object answer(Dataset data, int threads) {
        try {
            return Fixtures.run(method, data, options, RunContext.create().withThreads(threads));
        } catch (NotApplicableException | InvalidInputException e) {
            boolean fromDataset = e.getStackTrace().length > 0
                    && e.getStackTrace()[0].getClassName().equals(Dataset.class.getName());
            if (e instanceof NotApplicableException
                    && fromDataset
                    && !data.shapes().isEmpty()) {
                throw new AssertionError(
                        "It accepts " + data.shapes()
                                + ", but reads the data as plain. Use Dataset.left, right and entry",
                        e);
            }
            return String.valueOf(e.getMessage());
        }
    }

    Object answer(Dataset data) {
        return answer(data, 1);
    }

    Optional<Report> report(Dataset data) {
        return answer(data) instanceof Report report ? Optional.of(report) : Optional.empty();
    }
}
