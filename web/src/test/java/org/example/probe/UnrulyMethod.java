package org.example.probe;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;

/** A planner that throws, or else works until it is cancelled. */
public final class UnrulyMethod implements InferenceMethod {
    /** Gains a permit whenever endless work has stopped. */
    public static final Semaphore STOPPED = new Semaphore(0);

    private static final Parameter<Boolean> CRASH = Parameter.flag("crash", "Throw at once.");

    @Override
    public String id() {
        return "unruly";
    }

    @Override
    public String question() {
        return "Will it ever end?";
    }

    @Override
    public boolean needsData() {
        return false;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CRASH);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        if (options.get(CRASH)) {
            throw new IllegalStateException("out of order");
        }
        try {
            while (true) {
                context.progress("Pondering", 1, 4);
                LockSupport.parkNanos(10_000_000);
            }
        } finally {
            STOPPED.release();
        }
    }
}
