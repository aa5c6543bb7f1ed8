package org.outlast.nonparametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;

class GraysTestTest {
    /** Takes for each group words of time and mode, with mode 0 for censored. */
    private static Dataset data(String... groups) {
        Dataset.Builder data = Dataset.builder().declareCause("3");
        for (int g = 0; g < groups.length; g++) {
            for (String word : groups[g].split(" ", -1)) {
                String[] parts = word.split(":", -1);
                Outcome outcome = parts[1].equals("0")
                        ? Outcome.censored()
                        : Outcome.failed().causedBy(parts[1]);
                data.add(Double.parseDouble(parts[0]), outcome.inGroup(Lifetimes.name(g)));
            }
        }
        return data.build();
    }

    @Test
    void agreesWithCumincAndLeavesOutAModeWithoutFailures() {
        // The expected values are from cuminc of R's cmprsk.
        List<GraysTest.Result> modes = GraysTest.test(
                data("1:1 2:1 2:2 3:0 4:1 5:2 6:1 8:0", "1:2 2:2 3:1 3:2 5:0 7:2 9:1", "2:1 4:2 4:0 6:1 7:1 10:2"));
        assertThat(modes).map(GraysTest.Result::mode).containsExactly("1", "2");
        assertThat(modes.get(0).statistic()).isCloseTo(1.50221483972, within(1e-10));
        assertThat(modes.get(1).statistic()).isCloseTo(2.76639038484, within(1e-10));
        assertThat(modes.get(1).p()).isCloseTo(0.250775994022, within(1e-10));
    }

    @Test
    void choosingGroupsIsLikeLeavingTheOthersOut() {
        String first = "1:1 2:1 2:2 3:0 4:1";
        String last = "2:1 4:2 4:0 6:1 7:1";
        assertThat(GraysTest.test(data(first, "1:2 2:2", last), List.of("A", "C"), RunContext.create()))
                .isEqualTo(GraysTest.test(data(first, last)));
    }

    @Test
    void refusesLateEntry() {
        assertThatThrownBy(() -> GraysTest.test(Lifetimes.groups("1>2", "3"))).hasMessageContaining("watched from new");
    }
}
