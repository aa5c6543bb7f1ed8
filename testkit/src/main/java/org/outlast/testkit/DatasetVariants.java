package org.outlast.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.outlast.core.data.CauseSet;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Observation;
import org.outlast.core.data.Outcome;

/** Copies of a dataset that differ from it in one respect. */
final class DatasetVariants {
    private record Ages(double entry, double left, double right) {
        static Ages of(Dataset data, int row) {
            return new Ages(data.entry(row), data.left(row), data.right(row));
        }

        Ages map(DoubleUnaryOperator change) {
            return new Ages(change.applyAsDouble(entry), change.applyAsDouble(left), change.applyAsDouble(right));
        }
    }

    private DatasetVariants() {}

    /** Builds the same data again from rows in another order, or from one row for each unit. */
    static Dataset rebuilt(Dataset data, boolean writtenOut) {
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, data.rows()).boxed().toList());
        Collections.shuffle(rows, new Random(7));
        Dataset.Builder copy = builderLike(data);
        for (int row : rows) {
            long each = writtenOut ? 1 : data.count(row);
            for (long added = 0; added < data.count(row); added += each) {
                add(copy, Ages.of(data, row), outcome(data, row), each);
            }
        }
        return copy.build();
    }

    /** Returns the data with every other count doubled, which a method that reads the counts will notice. */
    static Dataset doubled(Dataset data) {
        Dataset.Builder copy = builderLike(data);
        for (int row = 0; row < data.rows(); row++) {
            add(copy, Ages.of(data, row), outcome(data, row), data.count(row) * (1 + row % 2));
        }
        return copy.build();
    }

    /**
     * Returns plain data in other shapes. Each failure becomes an interval that reaches back by a share of its age, the
     * first of them to 0; and every other row enters late, at a share of its left end.
     */
    static Dataset shaped(Dataset plain, Set<DataShape> shapes, double share) {
        return withAges(plain, row -> {
            double left = plain.left(row);
            if (shapes.contains(DataShape.INTERVALS) && plain.observation(row) == Observation.EXACT) {
                left = row == 0 ? 0 : left * (1 - share);
            }
            boolean late = shapes.contains(DataShape.LATE_ENTRY) && row % 2 == 1;
            return new Ages(late ? left * share : 0, left, plain.right(row));
        });
    }

    /** Returns the data with each age put through a rising function that keeps 0 and infinity. */
    static Dataset retimed(Dataset data, DoubleUnaryOperator change) {
        return withAges(data, row -> Ages.of(data, row).map(change));
    }

    /** Returns the data with one group's failures a hundred times as early. */
    static Dataset withEarlyFailures(Dataset data, int group) {
        return withAges(data, row -> {
            boolean early = data.group(row) == group && data.observation(row) != Observation.RIGHT_CENSORED;
            return Ages.of(data, row).map(age -> early ? age / 100 : age);
        });
    }

    private static Dataset withAges(Dataset data, IntFunction<Ages> ages) {
        Dataset.Builder copy = builderLike(data);
        for (int row = 0; row < data.rows(); row++) {
            add(copy, ages.apply(row), outcome(data, row), data.count(row));
        }
        return copy.build();
    }

    private static Dataset.Builder builderLike(Dataset data) {
        Dataset.Builder copy = Dataset.builder().timeUnit(data.timeUnit());
        data.causes().forEach(copy::declareCause);
        return copy;
    }

    private static void add(Dataset.Builder data, Ages ages, Outcome outcome, long count) {
        data.addLate(ages.entry(), ages.left(), ages.right(), outcome, count);
    }

    private static Outcome outcome(Dataset data, int row) {
        CauseSet causes = data.causes(row);
        List<String> names = IntStream.range(0, causes.isAny() ? 0 : causes.size())
                .mapToObj(i -> data.causes().get(causes.get(i)))
                .toList();
        Outcome outcome = data.observation(row) == Observation.RIGHT_CENSORED
                ? Outcome.censored()
                : Outcome.failed().causedBy(names);
        return data.hasGroups() ? outcome.inGroup(data.groups().get(data.group(row))) : outcome;
    }
}
