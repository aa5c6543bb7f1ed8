package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.io.Answer;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Verdict;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;
import org.outlast.spi.Plugins;

/** How often the answers of all installed methods together show something, with nothing to find and with a real effect. */
class AnswersRatesTest {
    private static final List<String> TESTED = List.of("longest-lived", "may-stop", "ageing");
    private static final List<InferenceMethod> METHODS =
            Plugins.load().methods().stream().filter(InferenceMethod::needsData).toList();

    /** How lives of mean 1 are observed. */
    enum Design {
        COMPLETE,
        /** At the time by which half of such exponential lives have ended. */
        STOPPED_EARLY,
        /** A third of such exponential lives are censored. */
        RANDOMLY_CENSORED,
        /** Four fifths are. */
        HEAVILY_CENSORED,
        ROUNDED_UP,
        ROUNDED_DOWN;

        void observe(double life, String group, SplittableRandom random, Dataset.Builder data) {
            double end = switch (this) {
                case STOPPED_EARLY -> Math.log(2);
                case RANDOMLY_CENSORED -> 2 * exponential(random);
                case HEAVILY_CENSORED -> exponential(random) / 4;
                default -> Double.POSITIVE_INFINITY;
            };
            double time = switch (this) {
                case ROUNDED_UP -> Math.ceil(life * 10) / 10;
                case ROUNDED_DOWN -> Math.floor(life * 10) / 10;
                default -> Math.min(life, end);
            };
            data.add(time, (life <= end ? Outcome.failed() : Outcome.censored()).inGroup(group));
        }
    }

    /** The laws of the groups A and B. */
    private enum Truth {
        NOTHING,
        /** A fails at three times B's rate. */
        HAZARD_RATIO_3,
        /** Both are Weibull of shape 2. */
        SHAPE_2;

        double life(String group, SplittableRandom random) {
            double life = exponential(random);
            return this == SHAPE_2
                    ? Math.sqrt(4 * life / Math.PI)
                    : this == HAZARD_RATIO_3 && group.equals("A") ? life / 3 : life;
        }
    }

    private static double exponential(SplittableRandom random) {
        return -StrictMath.log1p(-random.nextDouble());
    }

    /** Returns, for each question that was asked, the share of the trials in which it is shown. Ageing is that of group B. */
    private static Map<String, Double> rates(Design design, int units, Truth truth, int trials) {
        Map<String, Integer> shown = new ConcurrentHashMap<>();
        RunContext.create().inParallel("trials", trials, trial -> {
            SplittableRandom random =
                    new SplittableRandom(((long) (design + " " + units + truth).hashCode() << 20) + trial);
            Dataset.Builder data = Dataset.builder();
            for (int i = 0; i < 2 * units; i++) {
                String group = i < units ? "A" : "B";
                design.observe(truth.life(group, random), group, random, data);
            }
            Results results = Host.run(
                    METHODS,
                    new Input("trial", "", Reading.of(data.build())),
                    Arguments.parse(),
                    RunContext.create().withThreads(1));
            assertThat(results.skipped()).allMatch(skipped -> skipped.cause() == Results.Cause.NOT_APPLICABLE);
            for (Answer answer : results.answers()) {
                if (!answer.finding().group().equals(Optional.of("A"))) {
                    shown.merge(
                            answer.finding().question().id(),
                            answer.finding().verdict() == Verdict.SHOWN ? 1 : 0,
                            Integer::sum);
                }
            }
        });
        return shown.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> (double) entry.getValue() / trials));
    }

    @ParameterizedTest
    @EnumSource
    void falseAlarmsStayNearTheLevel(Design design) {
        // Of 300 trials at a true rate of 5%, more than 9% are shown once in 800 seeds.
        Map<String, Double> rates = rates(design, 10, Truth.NOTHING, 300);
        assertThat(rates).containsKeys("longest-lived", "ageing");
        TESTED.forEach(question ->
                assertThat(rates.getOrDefault(question, 0.0)).as(question).isLessThanOrEqualTo(0.09));
    }

    @Test
    void realEffectsAreShown() {
        // Schoenfeld's formula gives the log-rank test 94% with the 41 failures expected here.
        Map<String, Double> differing = rates(Design.STOPPED_EARLY, 30, Truth.HAZARD_RATIO_3, 60);
        assertThat(differing.get("longest-lived")).isGreaterThan(0.8);
        assertThat(differing.get("may-stop")).isGreaterThan(0.6);
        assertThat(rates(Design.COMPLETE, 30, Truth.SHAPE_2, 60).get("ageing")).isGreaterThan(0.85);
    }

    /** Prints the table of docs/answers.md. */
    @Test
    @EnabledIfSystemProperty(named = "outlast.rates", matches = "true")
    void everyDesignKeepsTheLevel() {
        double worst = 0;
        for (Design design : Design.values()) {
            for (int units : new int[] {5, 10, 30, 200}) {
                Map<String, Double> alarms = rates(design, units, Truth.NOTHING, 2_000);
                Map<String, Double> differing = rates(design, units, Truth.HAZARD_RATIO_3, 500);
                Map<String, Double> wearing = rates(design, units, Truth.SHAPE_2, 500);
                StringBuilder row = new StringBuilder(
                        "| " + design.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " | " + units + " |");
                for (String question : TESTED) {
                    worst = Math.max(worst, alarms.getOrDefault(question, 0.0));
                    row.append(cell(alarms, question, "%.1f"))
                            .append(cell(question.equals("ageing") ? wearing : differing, question, "%.0f"));
                }
                System.out.println(row);
            }
        }
        assertThat(worst).isLessThanOrEqualTo(0.06);
    }

    private static String cell(Map<String, Double> rates, String question, String format) {
        return rates.containsKey(question)
                ? String.format(Locale.ROOT, " " + format + "%% |", 100 * rates.get(question))
                : " |";
    }
}
