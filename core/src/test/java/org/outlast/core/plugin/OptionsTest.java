package org.outlast.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;

class OptionsTest {
    private static final Parameter<Double> ALPHA = Parameter.number("alpha", "Level.")
            .requiring(a -> a > 0 && a < 1, "between 0 and 1")
            .withDefault(0.05);

    private enum Plan {
        TYPE1,
        TYPE1_REPLACE
    }

    @Test
    void aDeclarationThatIsKeptApartHasAValueOfItsOwn() {
        Parameter<String> column = Parameter.text("left", "A column.");
        Parameter<Double> margin = Parameter.number("left", "A margin.");
        Options options = Options.none().keepingApart(column).with(margin, 2.0);
        assertThat(options.isGiven(column)).isFalse();
        assertThat(options.with(column, "from").get(column)).isEqualTo("from");
        assertThat(options.with(column, "from").get(margin.withDefault(1.0))).isEqualTo(2.0);
    }

    @Test
    void aParameterSaysHowAFormShouldTakeIt() {
        List<Parameter<?>> all = List.of(
                Parameter.text("text", "d"),
                Parameter.texts("texts", "d").required(),
                Parameter.repeated("repeated", "d"),
                Parameter.numbers("numbers", "d"),
                Parameter.number("number", "d"),
                Parameter.choice("choice", "d", Parameter.Form.class));
        assertThat(all.stream().filter(Parameter::takesText).map(Parameter::name))
                .containsExactly("text", "texts", "repeated");
        assertThat(all.stream().filter(Parameter::splitsAtCommas).map(Parameter::name))
                .containsExactly("texts", "numbers");
    }

    @Test
    void readsEachType() {
        assertThat(ALPHA.parse(List.of("1e-2"))).isEqualTo(0.01);
        assertThat(Parameter.choice("plan", "d", Plan.class).parse(List.of("Type1-Replace")))
                .isEqualTo(Plan.TYPE1_REPLACE);
        assertThat(Parameter.numbers("at", "d").parse(List.of("1, 2", "3"))).containsExactly(1.0, 2.0, 3.0);
        assertThat(Parameter.texts("keep", "d").parse(List.of("a\\,b,c"))).containsExactly("a,b", "c");
        assertThat(Parameter.repeated("merge", "d").parse(List.of("n=a,b", "m=c")))
                .containsExactly("n=a,b", "m=c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "1e999", "0,05", "0.5d", "0x1p-2", "", "2"})
    void refusesABadValueByTheOptionsName(String text) {
        assertThatThrownBy(() -> ALPHA.parse(List.of(text)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("--alpha must be");
    }

    @Test
    void checksValuesWhenSetAndRecordsDefaults() {
        assertThatThrownBy(() -> Options.none().with(ALPHA, 1.0)).hasMessage("--alpha must be between 0 and 1, not 1.");
        assertThatThrownBy(() -> ALPHA.parse(List.of("0.1", "0.2"))).hasMessageContaining("takes one value");
        Parameter<Plan> plan = Parameter.choice("plan", "d", Plan.class);
        assertThat(Options.none().with(plan, Plan.TYPE1_REPLACE).inForce(List.of(ALPHA, plan, GroupPair.X)))
                .isEqualTo(Map.of("alpha", 0.05, "plan", "type1-replace"));
    }

    private static Dataset groups(String... names) {
        Dataset.Builder data = Dataset.builder();
        for (String name : names) {
            data.add(1, Outcome.failed().inGroup(name));
        }
        return data.build();
    }

    @Test
    void choosesThePair() {
        Options none = Options.none();
        assertThat(GroupPair.of(groups("10", "9"), none)).isEqualTo(new GroupPair("9", "10"));
        assertThat(GroupPair.of(groups("A", "B"), none.with(GroupPair.X, "b"))).isEqualTo(new GroupPair("B", "A"));
        assertThat(GroupPair.of(groups("A", "B"), none.with(GroupPair.Y, "A"))).isEqualTo(new GroupPair("B", "A"));
        assertThatThrownBy(() -> GroupPair.of(groups("A"), none))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("only one: A");
        assertThatThrownBy(() -> GroupPair.of(groups("A", "B", "C"), none.with(GroupPair.X, "A")))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("A, B and C");
        assertThatThrownBy(() -> GroupPair.of(
                        groups("A", "B"), none.with(GroupPair.X, "A").with(GroupPair.Y, "a")))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void spreadsStepsEvenlyAndKeepsShortCurvesWhole() {
        assertThat(StepLimit.of(3).select(101)).containsExactly(0, 50, 100);
        assertThat(StepLimit.of(Options.none().with(StepLimit.POINTS, "all")).select(3000))
                .hasSize(3000);
        assertThat(StepLimit.of(8).selectEach(new int[] {101, 2, 11}))
                .containsExactly(new int[] {0, 50, 100}, new int[] {0, 1}, new int[] {0, 5, 10});
    }
}
