package org.outlast.core.report;

/**
 * A question that an engineer brings to the data. Findings with the same id are weighed together. A plugin joins one of
 * the questions here, or makes its own.
 *
 * @param id a stable name for programs, in lower case with hyphens
 * @param text the question in a few words
 * @param displayOrder its place among the answers: lowest first, then by id
 */
public record Question(String id, String text, int displayOrder) {
    /** Which group lasts longer? Two-sided; the subject is a group that outlasts each of the others. */
    public static final Question LONGEST_LIVED = new Question("longest-lived", "Which group lasts longer?", 10);

    /** May the test stop now? Asked while units still run; the subject is the longer-lived group. */
    public static final Question MAY_STOP = new Question("may-stop", "May the test stop now?", 20);

    /** How long do they last? Answered for each group. */
    public static final Question LIFE = new Question("life", "How long do they last?", 30);

    /** Do they wear out? Answered for each group; the subject is {@code wear-out} or {@code early-failures}. */
    public static final Question AGEING = new Question("ageing", "Do they wear out?", 40);

    /** What will fail next? The subject is a failure mode. */
    public static final Question NEXT_MODE = new Question("next-mode", "What will fail next?", 50);

    /** Which component is the most reliable? The subject is a component. */
    public static final Question MOST_RELIABLE =
            new Question("most-reliable", "Which component is the most reliable?", 60);

    /** How many will fail? */
    public static final Question FORECAST = new Question("forecast", "How many will fail?", 70);

    /** Checks the id's form. */
    public Question {
        if (!KeyRules.isCode(id) || text.isBlank()) {
            throw new IllegalArgumentException(
                    "A question needs a text, and an id in lower case with hyphens, unlike \"" + id + "\"");
        }
    }
}
