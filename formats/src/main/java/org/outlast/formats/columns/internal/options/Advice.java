package org.outlast.formats.columns.internal.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * The part of a message that says which options to give. Each suggestion is tried on the table first, and only those
 * under which it reads without a warning are given. If there are none, because the table has another fault too, those
 * that get furthest are given, and the advice says so.
 */
public final class Advice {
    /** The score of options under which the table is refused. A lower score is the number of warnings. */
    public static final int REFUSED = 1000;

    /** The score of options that are never to be suggested, since they would bias the data. */
    public static final int HARMFUL = REFUSED + 1;

    private record Offer(String sentence, List<Suggestion> choices) {}

    private final ToIntFunction<Suggestion> trial;
    private final Map<String, Integer> scores = new HashMap<>();
    private final List<Offer> offers = new ArrayList<>();

    /** Starts advice whose suggestions are scored by this trial. */
    public Advice(ToIntFunction<Suggestion> trial) {
        this.trial = trial;
    }

    private int score(Suggestion suggestion) {
        return scores.computeIfAbsent(suggestion.text(), text -> trial.applyAsInt(suggestion));
    }

    /** Says whether the table reads without a warning under these options. */
    public boolean works(Suggestion suggestion) {
        return score(suggestion) == 0;
    }

    /** Says whether the table reads at all under these options. */
    public boolean reads(Suggestion suggestion) {
        return score(suggestion) < REFUSED;
    }

    /** Returns the first of several ways to say one thing that does best. */
    public Suggestion best(List<Suggestion> ways) {
        Suggestion best = ways.get(0);
        for (Suggestion way : ways) {
            best = works(best) || score(way) >= score(best) ? best : way;
        }
        return best;
    }

    /** Adds a sentence, in which <code>{}</code> stands for those of the choices that pass. Without any it is left out. */
    public Advice offer(String sentence, Suggestion... choices) {
        return offer(sentence, List.of(choices));
    }

    /** As {@link #offer(String, Suggestion...)}. */
    public Advice offer(String sentence, List<Suggestion> choices) {
        offers.add(new Offer(sentence, choices));
        return this;
    }

    /** Says whether nothing has been offered. */
    public boolean isEmpty() {
        return offers.stream().allMatch(offer -> offer.choices.isEmpty());
    }

    /** Returns the sentences, each after a space. */
    public String text() {
        int best = REFUSED;
        for (Offer offer : offers) {
            for (Suggestion choice : offer.choices) {
                best = Math.min(best, score(choice));
            }
        }
        String text = text(best);
        return text + (best > 0 && !text.isEmpty() ? " There will then be more to settle." : "");
    }

    /** As {@link #text()}, but empty if the table reads without a warning under none of the suggestions. */
    public String textOfWorking() {
        return text(0);
    }

    private String text(int best) {
        StringBuilder text = new StringBuilder();
        for (Offer offer : offers) {
            List<String> passing = new ArrayList<>();
            for (Suggestion choice : offer.choices) {
                if (score(choice) == best) {
                    passing.add(choice.text());
                }
            }
            int at = offer.sentence.lastIndexOf("{}");
            if (!passing.isEmpty()) {
                text.append(' ')
                        .append(new StringBuilder(offer.sentence).replace(at, at + 2, String.join(" or ", passing)));
            }
        }
        return text.toString();
    }
}
