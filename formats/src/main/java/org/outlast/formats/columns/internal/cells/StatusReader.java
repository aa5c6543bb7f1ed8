package org.outlast.formats.columns.internal.cells;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.HeaderName;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;

/** Reads a column that says failed or censored. */
public final class StatusReader {
    private final DataRows rows;
    private final ColumnRoles roles;
    private final int column;
    private final HeaderName name;
    private final HeaderName.Sense sense;
    private final StatusCodes codes;
    private @Nullable Set<StatusWord> company;
    private @Nullable UnitState letterF;
    private boolean letterFIsFalse;
    private boolean letterFAlone;
    private boolean senseAssumed;

    /** Reads this column, and records in the codes how each value was read. */
    public StatusReader(DataRows rows, ColumnRoles roles, int column, StatusCodes codes) {
        this.rows = rows;
        this.roles = roles;
        this.column = column;
        this.codes = codes;
        name = rows.header().parsed(column);
        sense = name.sense();
    }

    /** Returns what a row's status says; {@code UNSAID} if it is missing. */
    public UnitState read(RawRow row) {
        String text = row.text(column);
        StatusWord word = StatusWord.of(text);
        UnitState state = codes.listed(text);
        if (state == UnitState.UNSAID && word == StatusWord.MISSING) {
            return UnitState.UNSAID;
        }
        if (word.isObservation() && isObservation(text, word, state)) {
            state = observed(word);
        } else if (state == UnitState.UNSAID && !CellText.isError(text)) {
            state = codes.areGiven() ? codes.unlisted(word) : usual(word);
        }
        if (state == UnitState.UNSAID) {
            throw unknown(row, word);
        }
        return codes.met(text, state);
    }

    /** Returns what all the column's values say. */
    private Set<StatusWord> company() {
        if (company == null) {
            company = StatusWord.ofAll(rows.values(column));
        }
        return company;
    }

    /** L may be "lost" and R "repaired", so those count as kinds of observation only among others. */
    private boolean isObservation(String text, StatusWord word, UnitState listed) {
        if (!codes.areGiven() && (text.length() > 1 || word == StatusWord.EXACT || word == StatusWord.INTERVAL)) {
            return true;
        }
        boolean several = company().stream().filter(StatusWord::isObservation).count() > 1
                && !company().contains(StatusWord.OTHER);
        if (codes.areGiven()) {
            return several && !listed.contradicts(observed(word));
        }
        boolean besideFailed =
                company().contains(StatusWord.FAILED) || company().contains(StatusWord.LETTER_F);
        return several
                || roles.has(Role.LEFT)
                || (word == StatusWord.RIGHT && besideFailed && company().size() == 2);
    }

    private static UnitState observed(StatusWord word) {
        return switch (word) {
            case EXACT -> UnitState.EXACT;
            case LEFT -> UnitState.LEFT_CENSORED;
            case INTERVAL -> UnitState.INTERVAL_CENSORED;
            default -> UnitState.CENSORED;
        };
    }

    private UnitState usual(StatusWord word) {
        // Once F has been read by its company, a word of the other kind would put that in doubt.
        boolean settled = letterF != null && !letterFAlone;
        return switch (word) {
            case FAILED -> settled && letterFIsFalse ? UnitState.UNSAID : UnitState.FAILED;
            case CENSORED, SHORT_CENSORED -> settled && letterFIsFalse ? UnitState.UNSAID : UnitState.CENSORED;
            case TRUE, FALSE -> settled && !letterFIsFalse ? UnitState.UNSAID : flag(word == StatusWord.TRUE);
            case LETTER_F -> letterF();
            default -> UnitState.UNSAID;
        };
    }

    private UnitState flag(boolean value) {
        if (sense == HeaderName.Sense.UNKNOWN && roles.arrangement() == ColumnRoles.Arrangement.LONG) {
            return UnitState.UNSAID;
        }
        // Pairs of columns are Minitab's layout, where 0 is censored.
        boolean named = name.fit(Role.STATUS) > 0
                || name.joined().matches("(stat|event|fail).*")
                || sense == HeaderName.Sense.CENSORED;
        senseAssumed = roles.isSideBySide() && (sense == HeaderName.Sense.UNKNOWN || !named);
        return value == (sense != HeaderName.Sense.CENSORED) ? UnitState.FAILED : UnitState.CENSORED;
    }

    /** Reads F by the company that it keeps: in the first rows if they show it, or else anywhere in the column. */
    private UnitState letterF() {
        if (letterF == null) {
            Set<StatusWord> first = StatusWord.ofAll(Set.copyOf(rows.header().sample(column)));
            boolean shown =
                    first.contains(StatusWord.LETTER_F) && first.size() > 1 && rows.origin() != RawTable.Origin.CELLS;
            Set<StatusWord> words = EnumSet.copyOf(shown && !first.contains(StatusWord.OTHER) ? first : company());
            letterFIsFalse = words.removeAll(Set.of(StatusWord.TRUE, StatusWord.FALSE));
            words.removeAll(Set.of(StatusWord.LETTER_F, StatusWord.OTHER));
            if (letterFIsFalse) {
                letterF = words.isEmpty() ? flag(false) : UnitState.UNSAID;
            } else if (!words.isEmpty()
                    || sense != HeaderName.Sense.FAILED) { // under "censored", false and failed agree
                letterF = UnitState.FAILED;
            } else {
                letterFAlone = true;
                letterF = name.joined().matches(".*stat(e|us).*") || roles.isSideBySide()
                        ? UnitState.FAILED
                        : UnitState.UNSAID;
            }
        }
        return letterF;
    }

    private InvalidInputException unknown(RawRow row, StatusWord word) {
        List<String> values = rows.values(column);
        String holds = values.size() > 1 ? " The column holds " + CellText.quoteAll(values) + "." : "";
        if (codes.areGiven()) {
            return rows.refuseValue(row, column, "is in neither --failed nor --censored." + holds);
        }
        Advice advice = rows.advice(row.line());
        String problem = word == StatusWord.LETTER_F
                ? "may mean failed or false."
                : word.isFlag() && sense == HeaderName.Sense.UNKNOWN
                        ? "may mean failed or censored: tools disagree on a column of this name."
                        : "is not a known status.";
        String otherUses = "";
        List<String> numbers = values.stream().map(StatusWord::code).toList();
        if (numbers.equals(List.of("1", "2"))) {
            advice.offer(
                    "If 2 is a failure and 1 is censored, as in R's survival package, give {}.", failed(List.of("2")));
            advice.offer("If it is the reverse, give {}.", failed(List.of("1")));
        } else if (numbers.contains("0")
                && numbers.size() <= 12
                && !word.isFlag()
                && numbers.stream().allMatch(code -> CellText.consistsOf(code, "0123456789"))) {
            offerCodes(
                    advice, numbers.stream().filter(code -> !code.equals("0")).toList());
        } else {
            advice.offer("Say what it means with {}.", listings(advice, values, row.text(column)));
            otherUses = word.isFlag() ? "" : otherUses(row.line());
        }
        if (roles.isSideBySide()) {
            otherUses = rows.advice(row.line())
                    .offer("If it holds the times of a group, give {}.", Role.STATUS.to("none"))
                    .textOfWorking();
        }
        return rows.refuseValue(row, column, problem + holds + advice.text() + otherUses);
    }

    private static Suggestion failed(List<String> values) {
        return Suggestion.of(ColumnOptions.FAILED, values);
    }

    private void offerCodes(Advice advice, List<String> positive) {
        if (sense != HeaderName.Sense.FAILED) {
            advice.offer(
                    "If 0 is a failure and the others are reasons for censoring, give {}.",
                    advice.best(List.of(
                            failed(List.of("0")),
                            failed(List.of("0")).and(Suggestion.of(ColumnOptions.CENSORED, positive)))));
        }
        if (sense != HeaderName.Sense.CENSORED) {
            advice.offer("List those that mean failed, as in {}.", failed(positive));
            if (!roles.has(Role.CAUSE)) {
                advice.offer(
                        "If they are causes with 0 for censored, give {}.",
                        rows.suggest(Role.CAUSE, column).and(Suggestion.of(ColumnOptions.CENSORED, "0")));
            }
        }
        if (name.joined().startsWith("fail")) {
            advice.offer("If they are numbers of failed units, give {}.", rows.suggest(Role.COUNT, column));
        }
    }

    private String otherUses(long line) {
        return rows.advice(line)
                .offer(
                        "If the column names causes of failure, give {}.",
                        roles.has(Role.CAUSE) ? List.of() : List.of(rows.suggest(Role.CAUSE, column)))
                .offer("If it is no status, give {}.", Role.STATUS.to("none"))
                .textOfWorking();
    }

    /** Returns the two ways to list a value: as failed and as censored. The other values are listed too where that is needed. */
    private static List<Suggestion> listings(Advice advice, List<String> values, String value) {
        Set<StatusWord> failing = Set.of(StatusWord.FAILED, StatusWord.LETTER_F);
        Set<StatusWord> running = Set.of(StatusWord.CENSORED, StatusWord.SHORT_CENSORED);
        List<Suggestion> choices = new ArrayList<>();
        for (boolean failed : List.of(true, false)) {
            // A known value keeps its side: beside F and S, "--failed X" alone would make F censored.
            Map<Boolean, List<String>> sides = values.stream()
                    .collect(Collectors.partitioningBy(
                            other -> StatusWord.code(other).equals(StatusWord.code(value))
                                    || (failed ? failing : running).contains(StatusWord.of(other))));
            List<String> others = Objects.requireNonNull(sides.get(false));
            List<String> same = Objects.requireNonNull(sides.get(true));
            Suggestion own = Suggestion.of(
                    failed ? ColumnOptions.FAILED : ColumnOptions.CENSORED, same.isEmpty() ? List.of(value) : same);
            Parameter<List<String>> opposite = failed ? ColumnOptions.CENSORED : ColumnOptions.FAILED;
            List<String> rest = Stream.concat(others.stream(), Stream.of(ColumnOptions.EMPTY))
                    .toList();
            choices.add(
                    others.size() > 6
                            ? own
                            : advice.best(List.of(
                                    own,
                                    own.and(Suggestion.of(opposite, others.isEmpty() ? rest : others)),
                                    own.and(Suggestion.of(opposite, rest)))));
        }
        return choices;
    }

    /** Says how the column was read, with its name. */
    public String describeWithName() {
        String named = "column " + rows.name(column);
        return codes.areLiteral() ? "as written in " + named : named + ": " + codes.describe();
    }

    /** Says how the column was read. */
    public String describe() {
        return codes.areLiteral() ? "failed or censored, as written" : codes.describe();
    }

    /** Checks the lists against what was met, and adds the notices. */
    public void finish(List<Notice> notices) {
        if (column == roles.column(Role.STATUS)) { // the columns of a wide table share the lists
            codes.checkListsAreMet(rows.header().names(roles.columns(Role.STATUS)), true, notices);
            codes.checkDefaults(rows.name(column), sense, notices);
        }
        if (senseAssumed && notices.stream().noneMatch(notice -> notice.code().equals("status-assumed"))) {
            notices.add(Notice.warning(
                    "status-assumed",
                    "In censoring columns such as " + rows.name(column)
                            + ", 1 was read as failed and 0 as censored, as Minitab has it; JMP has the reverse."
                            + rows.advice()
                                    .offer("To confirm it, give {}.", failed(List.of("1")))
                                    .offer("For the reverse, give {}.", Suggestion.of(ColumnOptions.CENSORED, "1"))
                                    .text()));
        }
        if (letterFAlone && !roles.isSideBySide()) {
            notices.add(Notice.warning(
                    "f-read-as-failed",
                    "Column " + rows.name(column) + " holds only F, which was read as failed."
                            + rows.advice()
                                    .offer("If it means false, give {}.", Suggestion.of(ColumnOptions.CENSORED, "F"))
                                    .text()));
        }
    }
}
