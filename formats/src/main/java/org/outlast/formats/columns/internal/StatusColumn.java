package org.outlast.formats.columns.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.Codes.State;
import org.outlast.formats.columns.internal.Name.Sense;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Reads the column that says failed or censored. */
final class StatusColumn {
    private final Body body;
    private final int column;
    private final Name name;
    private final Sense sense;
    private final Codes codes;
    private final boolean mayBeCause;
    private @Nullable State letterF;
    private boolean letterFAlone;

    StatusColumn(Body body, Roles roles, Codes codes) {
        this.body = body;
        this.codes = codes;
        column = roles.status;
        name = roles.name(column);
        sense = name.sense();
        mayBeCause = roles.causes.length == 0;
    }

    /** Says whether a column's values are names of causes, with no code or word for failed among them. */
    static boolean namesCauses(List<String> values) {
        boolean any = false;
        for (String value : values) {
            Word word = Word.of(value);
            if (NumberSyntax.isNumber(value) || (word != Word.OTHER && word != Word.CENSORED)) {
                return false;
            }
            any |= word == Word.OTHER;
        }
        return any;
    }

    State read(RawRow row) {
        String text = row.text(column);
        Word word = Word.of(text);
        State state = codes.listed(text);
        if (state == State.UNSAID && word == Word.MISSING) {
            return State.UNSAID;
        }
        if (state == State.UNSAID && !CellText.isError(text)) {
            state = codes.areGiven() ? codes.unlisted(word) : usual(word);
        }
        if (state == State.UNSAID) {
            throw unknown(row, word);
        }
        return codes.met(text, state);
    }

    private State usual(Word word) {
        return switch (word) {
            case FAILED -> State.FAILED;
            case CENSORED, SHORT_CENSORED -> State.CENSORED;
            case TRUE -> flag(true);
            case FALSE -> flag(false);
            case LETTER_F -> letterF();
            case MISSING, OTHER -> State.UNSAID;
        };
    }

    private State flag(boolean value) {
        if (sense == Sense.UNKNOWN) {
            return State.UNSAID;
        }
        return value == (sense == Sense.FAILED) ? State.FAILED : State.CENSORED;
    }

    /** Reads F by the company that it keeps anywhere in the column. */
    private State letterF() {
        if (letterF == null) {
            Set<Word> words = EnumSet.noneOf(Word.class);
            body.values(column).forEach(value -> words.add(Word.of(value)));
            boolean asFalse = words.contains(Word.TRUE) || words.contains(Word.FALSE);
            boolean asFailed =
                    words.contains(Word.SHORT_CENSORED) || words.contains(Word.CENSORED) || words.contains(Word.FAILED);
            if (asFalse) {
                letterF = asFailed ? State.UNSAID : flag(false);
            } else if (asFailed || sense != Sense.FAILED) { // under "censored", false and failed agree
                letterF = State.FAILED;
            } else {
                letterFAlone = true;
                letterF = name.has(Set.of("status", "state")) ? State.FAILED : State.UNSAID;
            }
        }
        return letterF;
    }

    private InvalidInputException unknown(RawRow row, Word word) {
        List<String> values = body.values(column);
        String holds = values.size() > 1 ? " The column holds " + CellText.quoteAll(values) + "." : "";
        if (codes.areGiven()) {
            return body.refuseValue(row, column, "is in neither --failed nor --censored." + holds);
        }
        if (word.isFlag()) {
            String reason = word == Word.LETTER_F
                    ? "may mean failed or false."
                    : "may mean failed or censored: tools disagree on a column of this name.";
            List<String> value = List.of(row.text(column));
            return body.refuseValue(
                    row,
                    column,
                    reason + holds + " Give " + CellText.option("failed", value) + " or "
                            + CellText.option("censored", value) + ".");
        }
        return body.refuseValue(row, column, "is not a known status." + holds + " " + advice(values, row.text(column)));
    }

    private String advice(List<String> values, String unknown) {
        List<String> numbers = values.stream().map(Word::code).toList();
        String asCause = body.option("cause", column);
        if (numbers.equals(List.of("1", "2"))) {
            return "Give --failed 2 if 2 is a failure and 1 is censored, as in R's survival package, or --failed 1 if it is the reverse.";
        }
        if (values.stream().allMatch(value -> CellText.consistsOf(Word.code(value), "-0123456789"))
                && values.size() <= 12) {
            List<String> positive = numbers.stream()
                    .filter(code -> !code.equals("0") && !code.startsWith("-"))
                    .toList();
            boolean zero = numbers.contains("0") && !positive.isEmpty();
            return "List those that mean failed, as in " + CellText.option("failed", zero ? positive : List.of(unknown))
                    + "."
                    + (mayBeCause && zero
                            ? " If they are causes with 0 for censored, give " + asCause + " --censored 0."
                            : "")
                    + (name.joined().startsWith("fail")
                            ? " If they are numbers of failed units, give " + body.option("count", column) + "."
                            : "");
        }
        List<String> value = List.of(unknown);
        return "Say what it means with " + CellText.option("failed", value) + " or "
                + CellText.option("censored", value) + "."
                + (mayBeCause ? " If the column names causes of failure, give " + asCause + "." : "")
                + " If it is no status, give --status none.";
    }

    /** Says how the column was read, with its name. */
    String describeWithName() {
        String named = "column " + body.name(column);
        return codes.areLiteral() ? "as written in " + named : named + ": " + codes.describe();
    }

    String describe() {
        return codes.areLiteral() ? "failed or censored, as written" : codes.describe();
    }

    void finish(List<Notice> notices) {
        codes.finish(body.name(column), true, notices);
        if (letterFAlone) {
            notices.add(Notice.warning(
                    "f-read-as-failed",
                    "Column " + body.name(column)
                            + " holds only F, which was read as failed. If it means false, give --censored F."));
        }
    }
}
