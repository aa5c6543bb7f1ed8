package org.outlast.classical.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class PrecedenceDesignMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new PrecedenceDesignMethod();
    }

    @Override
    protected Options options() {
        return Fixtures.options(method(), method().example().split(" "));
    }

    private Report run(String args) {
        return Fixtures.run(method(), Dataset.empty(), args.split(" "));
    }

    @Test
    void reportsPowerWithItsCurve() {
        // Only XXX first rejects: chance 1/20 at equal hazards, and (6/9)(4/7)(2/5) at a ratio of 2.
        Report report = run("--nx 3 --r 1");
        assertThat(report.value("power").number()).isCloseTo(16.0 / 105, within(1e-15));
        assertThat(report.summary()).contains("15.2%", "All five tests have that power");
        assertThat(report.table("power_curve").cell(0, "maximal").number()).isCloseTo(0.05, within(1e-15));
        assertThat(report.table("power_curve").column("precedence"))
                .map(Cell::number)
                .isSorted();
        assertThat(report.charts()).hasSize(1);
    }

    @Test
    void findsTheGroupSize() {
        // Two a side cannot reach 5%. Three can, with power (60/63)(40/43)(20/23) = 0.77 at a ratio of 20.
        Report report = run("--power 0.75 --hazard-ratio 20 --r 1");
        assertThat(report.table("group_sizes").column("units")).map(Cell::text).containsOnly("3");
        assertThat(report.summary()).startsWith("Test 3 units in each group");
    }

    @Test
    void explainsAPowerThatCannotBeReached() {
        Report report = run("--power 0.8 --r 1");
        assertThat(report.value("units").isUndefined()).isTrue();
        assertThat(report.summary()).contains("raise --r");
        assertThat(run("--nx 2").summary()).contains("no outcome could show", "has 3 units in each");
    }

    @Test
    void warnsOfARatioInTheWrongDirection() {
        assertThat(run("--nx 10 --r-fraction 0.5 --hazard-ratio 0.5").notices())
                .map(Notice::code)
                .containsExactly("other-direction");
    }

    @Test
    void refusesOptionsThatContradict() {
        for (String args : new String[] {
            "--r 3", "--nx 9 --power 0.8", "--nx 9 --r 2 --r-fraction 0.5", "--nx 9 --r 10", "--power 0.8 --null-table"
        }) {
            assertThatThrownBy(() -> run(args)).isInstanceOf(InvalidInputException.class);
        }
    }

    /** One X stands first, second or last among two Y. */
    @Test
    void listsTheNullDistributionsOnRequest() {
        Table table = run("--nx 1 --ny 2 --null-table").table("null_distribution");
        assertThat(table.column("probability"))
                .map(cell -> Math.round(3e9 * cell.number()) / 1e9)
                .containsExactly(2.0, 1.0, 2.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0);
    }
}
