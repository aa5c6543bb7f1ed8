package org.outlast.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.io.Results;
import org.outlast.core.io.Stratum;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;

class StrataTableTest {
    @Test
    void strataAreNotComparedByTheStepsOfTheirCurves() {
        Report report = Report.builder("Half survive to 2.")
                .table(Table.builder("curve", "Curve", Field.time("time", "Time"))
                        .shape(TableShape.steps())
                        .row(1)
                        .row(2)
                        .build())
                .table(Table.builder("medians", "Medians", Field.time("median", "Median"))
                        .row(2)
                        .build())
                .build();
        StratumOutcome outcome = new StratumOutcome(
                new Stratum("a", Dataset.builder().add(1, Outcome.failed()).build()),
                Optional.of(new Results.Analysis("curve", "?", List.of(), "a", Map.of(), report)),
                Optional.empty());
        assertThat(StrataTable.of(List.of(outcome)).orElseThrow().column("median"))
                .map(Cell::number)
                .containsExactly(2.0);
    }
}
