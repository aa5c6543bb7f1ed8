package org.outlast.core.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Table;

/** The limit on the length of a table of steps, which {@code --points} sets. Rows that are kept stay exact. */
public final class StepLimit {
    /** The option {@code --points}, for every method that has a table of steps. */
    public static final Parameter<String> POINTS = Parameter.text(
                    "points", "The most rows in a table of steps, evenly spread and each exact.")
            .withPlaceholder("N|all")
            .requiring(
                    text -> text.equals("all") || text.matches("[2-9]|[1-9]\\d{1,8}"), "all, or a whole number from 2")
            .withDefault("2000");

    private final int most;

    private StepLimit(int most) {
        this.most = most;
    }

    /** Returns the limit that the options set. */
    public static StepLimit of(Options options) {
        String text = options.get(POINTS);
        return new StepLimit(text.equals("all") ? Integer.MAX_VALUE : Integer.parseInt(text));
    }

    /** Returns a fixed limit of two or more, as for a chart. */
    public static StepLimit of(int most) {
        if (most < 2) {
            throw new IllegalArgumentException("A limit keeps at least the first and last step, so cannot be " + most);
        }
        return new StepLimit(most);
    }

    /** Returns the steps to keep of one curve: all if they fit, else evenly spread from the first to the last. */
    public int[] select(int steps) {
        return spread(steps, Math.min(steps, most));
    }

    /**
     * Returns the steps to keep of several curves in one table. Short curves stay whole and the long ones share the rest
     * evenly. Each keeps its last step, so the table passes the limit only when the curves outnumber it.
     */
    public List<int[]> selectEach(int[] steps) {
        int[] ascending = steps.clone();
        Arrays.sort(ascending);
        long left = most;
        int whole = 0;
        while (whole < steps.length && ascending[whole] <= left / (steps.length - whole)) {
            left -= ascending[whole++];
        }
        int share = whole == steps.length ? Integer.MAX_VALUE : (int) Math.max(1, left / (steps.length - whole));
        return Arrays.stream(steps)
                .mapToObj(count -> spread(count, Math.min(count, share)))
                .toList();
    }

    /** Returns the notice that a table was thinned, or empty if it was not. */
    public static Optional<Notice> notice(Table table, long steps) {
        if (table.rows().size() >= steps) {
            return Optional.empty();
        }
        return Optional.of(Notice.note(
                "steps-thinned",
                "The table " + table.key() + " holds "
                        + Phrases.count(table.rows().size()) + " of " + Phrases.count(steps, "step")
                        + ", evenly spread and each exact. --points all gives every one."));
    }

    private static int[] spread(int steps, int kept) {
        int[] chosen = new int[kept];
        for (int i = 0; i < kept; i++) {
            chosen[i] = kept == 1 ? steps - 1 : (int) ((long) i * (steps - 1) / (kept - 1));
        }
        return chosen;
    }
}
