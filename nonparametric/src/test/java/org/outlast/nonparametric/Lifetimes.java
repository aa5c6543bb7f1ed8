package org.outlast.nonparametric;

import java.util.SplittableRandom;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;

/** Small data written as words, and seeded random data. */
public final class Lifetimes {
    private Lifetimes() {}

    /** Reads {@code "1 2 3+"}: a plus marks a censored time, {@code 4x10} is ten units, {@code 2>5} entered at 2, and {@code 1..3} is an interval. */
    public static Dataset groups(String... groups) {
        Dataset.Builder data = Dataset.builder();
        for (int g = 0; g < groups.length; g++) {
            for (String word : groups[g].split(" ", -1)) {
                String[] counted = word.split("x", -1);
                String[] entered = counted[0].replace("+", "").split(">", -1);
                String[] ends = entered[entered.length - 1].split("\\.\\.", -1);
                boolean censored = word.contains("+");
                data.addLate(
                        entered.length > 1 ? Double.parseDouble(entered[0]) : 0,
                        Double.parseDouble(ends[0]),
                        censored ? Double.POSITIVE_INFINITY : Double.parseDouble(ends[ends.length - 1]),
                        (censored ? Outcome.censored() : Outcome.failed()).inGroup(name(g)),
                        counted.length > 1 ? Long.parseLong(counted[1]) : 1);
            }
        }
        return data.build();
    }

    static Sample sample(String words) {
        return groups(words).pooled();
    }

    static String name(int group) {
        return group < 26 ? String.valueOf((char) ('A' + group)) : "Z" + group;
    }

    static double exponential(SplittableRandom random) {
        return -Math.log(1 - random.nextDouble());
    }

    /** Returns groups with ties, counts and censoring, and with late entry if asked. */
    static Dataset untidy(SplittableRandom random, int groups, int rows, boolean late) {
        Dataset.Builder data = Dataset.builder();
        for (int i = 0; i < rows; i++) {
            double entry = late && random.nextBoolean() ? random.nextInt(12) : 0;
            double time = entry + 1 + random.nextInt(8);
            boolean failed = random.nextInt(4) > 0;
            Outcome outcome = (failed ? Outcome.failed() : Outcome.censored()).inGroup(name(i % groups));
            data.addLate(entry, time, failed ? time : Double.POSITIVE_INFINITY, outcome, 1 + random.nextInt(3));
        }
        return data.build();
    }
}
