package org.outlast.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.outlast.core.RunContext;
import org.outlast.core.io.Stratum;

/** Shares the threads among methods and strata. No result depends on how. */
final class MethodScheduler {
    /** On more rows than this, methods take turns, so that the heap has to hold the work of only one. */
    private static final int MOST_ROWS_SIDE_BY_SIDE = 100_000;

    /** The reports of one stratum hold some hundreds of kilobytes of tables and charts. */
    private static final int MOST_STRATA_KEPT_WHOLE = 500;

    private static final RunContext.Listener SILENT = (stage, fraction) -> {};
    private static final long STEPS = 1000;

    private MethodScheduler() {}

    /** Returns each method's outcomes, by stratum. */
    static List<List<StratumOutcome>> run(List<MethodRunner> methods, List<Stratum> strata, RunContext context) {
        if (strata.size() == 1 && methods.size() > 1 && strata.get(0).data().rows() <= MOST_ROWS_SIDE_BY_SIDE) {
            return sideBySide(methods, strata.get(0), context);
        }
        List<List<StratumOutcome>> outcomes = new ArrayList<>();
        for (MethodRunner method : methods) {
            context.progress(method.id(), 0, 1);
            outcomes.add(
                    strata.size() == 1
                            ? List.of(method.attempt(strata.get(0), context))
                            : byStratum(method, strata, context));
        }
        return outcomes;
    }

    /** The progress that is passed on is that of the first method still at work. */
    private static List<List<StratumOutcome>> sideBySide(
            List<MethodRunner> methods, Stratum stratum, RunContext context) {
        StratumOutcome[] outcomes = new StratumOutcome[methods.size()];
        NavigableSet<Integer> running = new ConcurrentSkipListSet<>();
        context.withListener(SILENT).inParallel("methods", outcomes.length, i -> {
            running.add(i);
            RunContext own = context.withListener((stage, fraction) -> {
                if (running.lower(i) == null) {
                    context.progress(stage, Math.round(fraction * STEPS), STEPS);
                }
            });
            own.progress(methods.get(i).id(), 0, 1);
            outcomes[i] = methods.get(i).attempt(stratum, own);
            running.remove(i);
        });
        return List.of(outcomes).stream().map(List::of).toList();
    }

    /** Progress is counted in strata. */
    private static List<StratumOutcome> byStratum(MethodRunner method, List<Stratum> strata, RunContext context) {
        RunContext each = context.withListener(SILENT).withThreads(Math.max(1, context.threads() / strata.size()));
        StratumOutcome[] outcomes = new StratumOutcome[strata.size()];
        context.inParallel(
                method.id() + " by stratum",
                outcomes.length,
                i -> outcomes[i] = strata.size() > MOST_STRATA_KEPT_WHOLE
                        ? method.attemptWithoutFigures(strata.get(i), each)
                        : method.attempt(strata.get(i), each));
        return List.of(outcomes);
    }
}
