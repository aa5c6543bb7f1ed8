package org.outlast.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunContextTest {
    @Test
    void runsEachTaskOnceAndReportsTheEnd() {
        AtomicIntegerArray runs = new AtomicIntegerArray(500);
        Set<Double> fractions = ConcurrentHashMap.newKeySet();
        RunContext.create()
                .withThreads(4)
                .withListener((stage, fraction) -> fractions.add(fraction))
                .inParallel("work", 500, runs::incrementAndGet);
        assertThat(IntStream.range(0, 500).map(runs::get)).containsOnly(1);
        assertThat(fractions).hasSize(500).contains(1.0);
    }

    @Test
    void rethrowsAWorkersFailure() {
        assertThatThrownBy(() -> RunContext.create().withThreads(3).inParallel("work", 50, i -> {
                    if (i == 17) {
                        throw new NotApplicableException("seventeen");
                    }
                }))
                .isInstanceOf(NotApplicableException.class)
                .hasMessage("seventeen");
    }

    @Test
    void interruptingTheOwnerStopsEveryThread() {
        Thread owner = Thread.currentThread();
        try {
            assertThatThrownBy(() -> RunContext.create()
                            .withThreads(3)
                            .inParallel("work", Integer.MAX_VALUE, i -> owner.interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void knowsItsVersion() {
        assertThat(Outlast.version()).matches("\\d+\\.\\d+\\.\\d+.*");
    }
}
