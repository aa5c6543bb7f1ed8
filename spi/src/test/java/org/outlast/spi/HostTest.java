package org.outlast.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.io.Answer;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.io.Source;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.Verdict;

class HostTest {
    private static final Parameter<Long> SIZE =
            Parameter.integer("size", "A size.").requiring(n -> n > 0, "above 0");
    private static final Field FIRST = Field.time("first", "First");

    private static Dataset unitAt(double time) {
        return Dataset.builder().add(time, Outcome.failed()).build();
    }

    private static InferenceMethod method(String id, Function<Dataset, Report> body) {
        InferenceMethod method = mock(InferenceMethod.class, CALLS_REAL_METHODS);
        when(method.id()).thenReturn(id);
        when(method.question()).thenReturn("Why?");
        doAnswer(call -> body.apply(call.getArgument(0))).when(method).run(any(), any(), any());
        return method;
    }

    private static Report firstTime(Dataset data) {
        return Report.builder("At " + data.time(0)).value(FIRST, data.time(0)).build();
    }

    private static Results run(Reading reading, Arguments arguments, InferenceMethod... methods) {
        return Host.run(
                List.of(methods),
                new Input("data", "", reading),
                arguments,
                RunContext.create().withThreads(3));
    }

    private static Table compared(Function<Dataset, Report> body) {
        return run(
                        Reading.of(Map.of("10", unitAt(1), "9", unitAt(2), "11", unitAt(3))),
                        Arguments.parse(),
                        method("m", body))
                .comparisons()
                .get(0)
                .table();
    }

    @Test
    void aMethodThatFailsStopsNoOther() {
        InferenceMethod unwilling = method("unwilling", HostTest::firstTime);
        when(unwilling.whyNotApplicable(any(), any())).thenReturn(Optional.of("Too few."));
        Results results = run(
                Reading.of(unitAt(4)),
                Arguments.parse(),
                unwilling,
                method("broken", data -> {
                    throw new StackOverflowError();
                }),
                method("greedy", data -> {
                    throw new OutOfMemoryError();
                }),
                method("sound", HostTest::firstTime));
        assertThat(results.analyses()).extracting(Results.Analysis::method).containsExactly("sound");
        assertThat(results.skipped())
                .extracting(Results.Skipped::cause)
                .containsExactly(Results.Cause.NOT_APPLICABLE, Results.Cause.FAILED, Results.Cause.INVALID_INPUT);
        assertThat(results.skipped().get(1).reason()).contains("Plugin broken (", "StackOverflowError");
        assertThat(results.skipped().get(2).reason()).contains("-Xmx");
        verify(unwilling, never()).run(any(), any(), any());
    }

    private static InferenceMethod accepting(String id, DataShape... shapes) {
        InferenceMethod method = method(id, data -> Report.builder("Done.").build());
        when(method.acceptedShapes()).thenReturn(Set.of(shapes));
        return method;
    }

    @Test
    void aMethodNeverSeesAShapeThatItDoesNotAcceptAndTheReasonNamesOneThatApplies() {
        Dataset both = Dataset.builder().addLate(1, 2, 3, Outcome.failed(), 1).build();
        InferenceMethod plain = accepting("plain");
        InferenceMethod unwilling = accepting("unwilling", DataShape.values());
        when(unwilling.whyNotApplicable(any(), any())).thenReturn(Optional.of("Too few."));
        Results results = run(
                Reading.of(both),
                Arguments.parse(),
                plain,
                accepting("half", DataShape.INTERVALS),
                unwilling,
                accepting("general", DataShape.values()));
        assertThat(results.analyses()).extracting(Results.Analysis::method).containsExactly("general");
        assertThat(results.skipped())
                .extracting(Results.Skipped::reason)
                .containsExactly(
                        "It cannot take failures known only to lie in an interval, or units that entered late. Use general.",
                        "It cannot take units that entered late. Use general.",
                        "Too few.");
        verify(plain, never()).whyNotApplicable(any(), any());
        verify(plain, never()).run(any(), any(), any());
    }

    @Test
    void theShapeIsJudgedForEachStratum() {
        Dataset inspected =
                Dataset.builder().addInterval(2, 3, Outcome.failed(), 1).build();
        Results results =
                run(Reading.of(Map.of("a", inspected, "b", unitAt(1))), Arguments.parse(), accepting("plain"));
        assertThat(results.analyses()).extracting(Results.Analysis::stratum).containsExactly("b");
        assertThat(results.skipped())
                .extracting(Results.Skipped::stratum, Results.Skipped::cause)
                .containsExactly(tuple("a", Results.Cause.NOT_APPLICABLE));
    }

    @Test
    void methodsRunSideBySideAndKeepTheirOrder() {
        CompletableFuture<Report> second = new CompletableFuture<>();
        Results results = run(
                Reading.of(unitAt(4)),
                Arguments.parse(),
                method("waits", data -> second.orTimeout(1, TimeUnit.MINUTES).join()),
                method("quick", data -> {
                    second.complete(firstTime(data));
                    return firstTime(data);
                }));
        assertThat(results.analyses()).extracting(Results.Analysis::method).containsExactly("waits", "quick");
    }

    @Test
    void findingsBecomeAnswers() {
        Results results = run(
                Reading.of(unitAt(4)),
                Arguments.parse(),
                method(
                        "m",
                        data -> Report.builder("s")
                                .finding(Finding.of(Question.LIFE, Verdict.ESTIMATE, 1, "About 4."))
                                .build()));
        assertThat(results.answers()).extracting(Answer::text).containsExactly("About 4.");
    }

    private static InferenceMethod speaking(String id, Question question, int priority, Parameter<?>... parameters) {
        InferenceMethod method = method(
                id,
                data -> Report.builder("s")
                        .finding(Finding.of(question, Verdict.ESTIMATE, priority, "So."))
                        .build());
        when(method.parameters()).thenReturn(List.of(parameters));
        return method;
    }

    private static List<Notice.Level> noticesOfSize(InferenceMethod taker) {
        Results results =
                run(Reading.of(unitAt(4)), Arguments.parse("--size", "2"), taker, speaking("lead", Question.LIFE, 9));
        return results.input().reading().notices().stream().map(Notice::level).toList();
    }

    @Test
    void anOptionThatALeadLackedIsAWarningAndOneThatAsksAQuestionNeedsNoNotice() {
        assertThat(noticesOfSize(speaking("beside", Question.LIFE, 1, SIZE))).containsExactly(Notice.Level.WARNING);
        assertThat(noticesOfSize(speaking("apart", Question.AGEING, 1, SIZE))).containsExactly(Notice.Level.NOTE);
        assertThat(noticesOfSize(speaking("asked", Question.FORECAST, 1, SIZE.required())))
                .isEmpty();
        InferenceMethod idle = speaking("idle", Question.AGEING, 1, SIZE);
        when(idle.whyNotApplicable(any(), any())).thenReturn(Optional.of("Too few."));
        assertThat(noticesOfSize(idle)).containsExactly(Notice.Level.WARNING);
    }

    @Test
    void bindsAndRecordsOptionsAndRefusesBadOnesBeforeAnyWork() {
        InferenceMethod first = method("first", HostTest::firstTime);
        InferenceMethod sized = method("sized", HostTest::firstTime);
        when(sized.parameters()).thenReturn(List.of(SIZE.required()));
        Reading reading = Reading.of(unitAt(4));
        assertThatThrownBy(() -> run(reading, Arguments.parse("--size", "-1"), first, sized))
                .hasMessage("--size must be above 0, not -1.");
        verify(first, never()).run(any(), any(), any());
        assertThat(run(reading, Arguments.parse("--size=3"), sized)
                        .analyses()
                        .get(0)
                        .options())
                .isEqualTo(Map.of("size", 3L));
        assertThat(run(reading, Arguments.parse(), sized).skipped().get(0).reason())
                .startsWith("It needs --size.");
        assertThatThrownBy(() -> Arguments.parse("--size", "3").requireDeclaredBy(List.of(first)))
                .hasMessageContaining("--size would have no effect");
    }

    @Test
    void comparesStrataAndListsTheOneThatCannotBeAnalysed() {
        Table table = compared(data -> {
            if (data.time(0) == 1) {
                throw new NotApplicableException("Too early.");
            }
            return Report.builder("s")
                    .value(FIRST, data.time(0))
                    .notice(
                            data.time(0) == 3
                                    ? Notice.warning("late", "It is 2.5 late. More words.")
                                    : Notice.note("fine", "Fine."))
                    .build();
        });
        assertThat(table.column("stratum")).extracting(Cell::text).containsExactly("9", "10", "11");
        assertThat(table.column("first")).extracting(Cell::text).containsExactly("2.0", "", "3.0");
        assertThat(table.column("stratum_remark"))
                .extracting(Cell::text)
                .containsExactly("", "Not analysed. Too early.", "Warning: It is 2.5 late.");
    }

    @Test
    void neverPutsOneStratumsLabelOverAnothersFigure() {
        Table table = compared(data -> Report.builder("About " + data.time(0))
                .value(Field.time("first", "Group " + data.time(0)), 1)
                .build());
        assertThat(table.columns())
                .extracting(Field::label)
                .containsExactly("Stratum", "Units", "Failed", "first", "Answer");
    }

    @Test
    void stacksMainTablesWhenThereAreNoValues() {
        Table table = compared(data -> Report.builder("s")
                .table(Table.builder("t", "T", FIRST).row(data.time(0)).row(0).build())
                .build());
        assertThat(table.column("first")).extracting(Cell::number).containsExactly(2.0, 0.0, 1.0, 0.0, 3.0, 0.0);
    }

    private static DatasetReader reader(String id, DatasetReader.Fit fit) throws IOException {
        DatasetReader reader = mock(DatasetReader.class, CALLS_REAL_METHODS);
        when(reader.id()).thenReturn(id);
        when(reader.fit(any())).thenReturn(fit);
        return reader;
    }

    @Test
    void choosesTheReaderThatFitsBestAndNeverGuesses() throws IOException {
        Source source = Source.of("data.x", new byte[0]);
        DatasetReader no = reader("no", DatasetReader.Fit.NO);
        DatasetReader fallback = reader("fallback", DatasetReader.Fit.FALLBACK);
        DatasetReader yes = reader("yes", DatasetReader.Fit.YES);
        DatasetReader broken = reader("broken", DatasetReader.Fit.YES);
        when(broken.fit(any())).thenThrow(new IllegalStateException());
        assertThat(Host.chooseReader(List.of(broken, no, fallback), source)).isSameAs(fallback);
        assertThat(Host.chooseReader(List.of(yes, fallback), source)).isSameAs(yes);
        assertThatThrownBy(() -> Host.chooseReader(List.of(yes, yes), source)).hasMessageContaining("--reader");
        assertThatThrownBy(() -> Host.chooseReader(List.of(no), source)).hasMessageContaining("No installed reader");
    }

    @Test
    void aWriterThatKnowsOnlyPlainDataRefusesIntervalsAndHasNoDefect() throws IOException {
        Dataset inspected =
                Dataset.builder().addInterval(2, 3, Outcome.failed(), 1).build();
        ReportWriter writer = mock(ReportWriter.class, CALLS_REAL_METHODS);
        when(writer.id()).thenReturn("old");
        doAnswer(call -> inspected.time(0)).when(writer).write(any(), any(), any());
        Results results = run(Reading.of(inspected), Arguments.parse());
        assertThatThrownBy(() -> Host.write(writer, results, Arguments.parse(), OutputStream.nullOutputStream()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("The format old cannot show these data.");
    }

    @Test
    void pinsAReadersDefectOnIt() throws IOException {
        DatasetReader reader = reader("odd", DatasetReader.Fit.YES);
        when(reader.read(any(), any(), any())).thenThrow(new ArithmeticException("oops"));
        try (InputFile file = InputFile.of("in", InputStream.nullInputStream())) {
            assertThatThrownBy(() -> Host.read(reader, file, Arguments.parse(), RunContext.create()))
                    .isInstanceOf(PluginFailureException.class)
                    .hasMessageContainingAll("Plugin odd", "oops");
        }
    }
}
