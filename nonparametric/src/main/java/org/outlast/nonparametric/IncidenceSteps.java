package org.outlast.nonparametric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outlast.core.data.CauseSet;
import org.outlast.core.data.Dataset;

/** The rows of the groups that Gray's test compares, in order of time, with each failure's mode. */
final class IncidenceSteps {
    static final int CENSORED = -1;
    private static final int UNCERTAIN = -2;

    final int[] sizes;
    final int[] group;
    final int[] mode;
    final int[] count;

    /** Whether a row is the last at its time. */
    final boolean[] endsStep;

    IncidenceSteps(Dataset data, int[] chosen) {
        int[] place = new int[data.groups().size()];
        Arrays.fill(place, -1);
        for (int g = 0; g < chosen.length; g++) {
            place[chosen[g]] = g;
        }
        int[] rows = IntStream.range(0, data.rows())
                .filter(row -> place[data.group(row)] >= 0)
                .toArray();
        sizes = new int[chosen.length];
        group = new int[rows.length];
        mode = new int[rows.length];
        count = new int[rows.length];
        endsStep = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            CauseSet causes = data.causes(row);
            group[i] = place[data.group(row)];
            mode[i] = !data.failed(row) ? CENSORED : causes.isCertain() ? causes.get(0) : UNCERTAIN;
            count[i] = (int) data.count(row);
            endsStep[i] = i + 1 == rows.length || data.time(rows[i + 1]) != data.time(row);
            sizes[group[i]] += count[i];
        }
    }
}
