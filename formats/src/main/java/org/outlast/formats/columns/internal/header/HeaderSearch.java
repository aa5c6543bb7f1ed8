package org.outlast.formats.columns.internal.header;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.outlast.core.plugin.Options;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.syntax.HeaderName;
import org.outlast.formats.columns.internal.syntax.NumberSyntax;
import org.outlast.formats.columns.internal.table.CellText;

/** Tells the header from titles above it and from data. */
final class HeaderSearch {
    private final List<SampledRow> lines;
    private final boolean wide;
    private final boolean warranty;

    /** The names that options give for the time, or for its start. */
    private final Set<String> timeNames = new HashSet<>();

    HeaderSearch(List<SampledRow> lines, Options options) {
        this.lines = lines;
        wide = options.get(ColumnOptions.WIDE);
        warranty = options.get(ColumnOptions.WARRANTY);
        for (Role role : List.of(Role.TIME, Role.START, Role.LEFT)) {
            for (String name : role.namesGiven(options)) {
                timeNames.add(CellText.key(name));
            }
        }
    }

    /** Returns the index of the header among the lines, or -1 if the data have none. */
    int find() {
        int named = warranty ? aboveShipments() : byNames();
        return named >= 0 ? named : byShape();
    }

    /** Finds the header of a table of returns, whose periods may be numbers or dates: the first of the widest lines. */
    private int aboveShipments() {
        int best = -1;
        for (int i = next(-1); i >= 0; i = next(i)) {
            SampledRow line = lines.get(i);
            if (line.filled > 1
                    && !line.cell(1).isEmpty()
                    && line.cells.stream().limit(2).allMatch(SampledRow::isValue)
                    && best >= 0) {
                break;
            }
            boolean overNumbers = next(i) >= 0 && lines.get(next(i)).data;
            best = overNumbers && (best < 0 || line.filled > lines.get(best).filled) ? i : best;
        }
        return best;
    }

    /** Finds the line that names a time and the most other roles. Of equals, it is the last before any data. */
    private int byNames() {
        int best = -1;
        int bestScore = 0;
        boolean dataSince = false;
        for (int i = 0; i < lines.size(); i++) {
            SampledRow line = lines.get(i);
            int score = line.data && !headsValues(i) ? 0 : score(line);
            boolean under = best >= 0 && isUnits(i);
            if (score > 0 && !under && (score > bestScore || (score == bestScore && !dataSince))) {
                best = i;
                bestScore = score;
                dataSince = false;
            } else if (line.data && !line.comment) {
                dataSince = true;
                if (bestScore >= 4) {
                    break;
                }
            }
        }
        return best >= 0 && isTitle(best) ? -1 : best;
    }

    /** Says whether a line has a name over a value. A row of data such as {@code A,5,hours,failed} has none. */
    private boolean headsValues(int index) {
        int next = next(index);
        for (int column = 0; next >= 0 && column < lines.get(index).cells.size(); column++) {
            String cell = lines.get(index).cell(column);
            boolean time = timeNames.contains(CellText.key(cell)) || new HeaderName(cell).fit(Role.TIME) > 0;
            if (time && (isUnits(next) || SampledRow.isValue(lines.get(next).cell(column)))) {
                return true;
            }
        }
        return false;
    }

    /** Counts 2 for each role that a line names, and 1 less in a comment; 0 unless one of them is the time. */
    private int score(SampledRow line) {
        if (line.data && NumberSyntax.isNumber(line.cell(0))) {
            return 0;
        }
        // A value such as T or "dead" looks like a likely name, so those count only in a line without numbers.
        Set<Role> roles = roles(line, line.data ? HeaderName.USUAL : HeaderName.LIKELY);
        if (roles.size() < 2) {
            roles = line.data ? Set.of() : roles(line, HeaderName.USUAL);
        }
        return roles.contains(Role.TIME) ? 2 * roles.size() - (line.comment ? 1 : 0) : 0;
    }

    /** Returns the roles that a line's cells name, one at most for each. */
    private Set<Role> roles(SampledRow line, int leastFit) {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        for (String cell : line.cells) {
            if (cell.isEmpty() || NumberSyntax.isNumber(cell)) {
                continue;
            }
            if (timeNames.contains(CellText.key(cell))) {
                roles.add(Role.TIME);
                continue;
            }
            HeaderName name = new HeaderName(cell);
            for (Role role : HeaderName.NAMED_ROLES) {
                if (name.fit(role) >= leastFit && !(wide && role == Role.TIME)) {
                    roles.add(role);
                    break;
                }
            }
        }
        return roles;
    }

    /** Says whether a comment, or a lone cell such as "Lifetimes", stands above a line that is more like a header. */
    private boolean isTitle(int index) {
        SampledRow line = lines.get(index);
        int next = next(index);
        return next >= 0 && !lines.get(next).data && (line.comment || (line.filled == 1 && lines.get(next).filled > 1));
    }

    /** Finds the fullest line of words that has data right under it, or -1. */
    private int fullestWords() {
        int best = -1;
        for (int i = 0; i < lines.size(); i++) {
            SampledRow line = lines.get(i);
            int next = next(i);
            if (next >= 0 && isUnits(next) && line.filled >= lines.get(next).filled) {
                next = next(next);
            }
            if (isWords(i) && (next < 0 || !isWords(next)) && (best < 0 || line.filled > lines.get(best).filled)) {
                best = i;
            }
        }
        return best;
    }

    /** Finds the header where no name gives it away. */
    private int byShape() {
        int best = fullestWords();
        int first = next(-1);
        if (first < 0) {
            return -1;
        }
        if (isIndexHeader(first)) {
            return first;
        }
        if (lines.stream().noneMatch(line -> line.data) && lines.get(first).filled > 1) {
            return first;
        }
        if (best < 0 || startsWithData(first, best)) {
            return wide ? first : -1;
        }
        return wide ? belowTitle(best) : best;
    }

    /** Says whether a line is what pandas writes above an index and columns without names: {@code ,0,1}. */
    private boolean isIndexHeader(int index) {
        SampledRow line = lines.get(index);
        int next = next(index);
        return !wide
                && line.cell(0).isEmpty()
                && line.countsFromZero(1)
                && next >= 0
                && NumberSyntax.isNumber(lines.get(next).cell(0));
    }

    /** Says whether the first line is data and the line of words is a fault among them, not a header under a title. */
    private boolean startsWithData(int first, int words) {
        SampledRow line = lines.get(first);
        return !isWords(first)
                && (line.filled == 1 || NumberSyntax.isNumber(line.cell(0)) || words == lines.size() - 1);
    }

    /** The groups of a wide table may be named by numbers, which leaves a title as the last line of words. */
    private int belowTitle(int words) {
        int next = next(words);
        return lines.get(words).filled == 1 && next >= 0 && lines.get(next).filled > 1 ? next : words;
    }

    private boolean isWords(int index) {
        SampledRow line = lines.get(index);
        if (line.data || line.comment) {
            return false;
        }
        // Alone on its line, or under a line that is as full, "12x" or "~500" is a mistyped time and not a name.
        boolean placed = (!wide && line.filled == 1)
                || (index > 0 && line.filled > 1 && lines.get(index - 1).filled >= line.filled);
        return !placed || line.cells.stream().noneMatch(cell -> cell.matches("[^\\p{L}\\d]{0,2}\\d.{0,12}"));
    }

    /** Returns the next line that is not a comment, or -1. */
    int next(int index) {
        for (int i = index + 1; i < lines.size(); i++) {
            if (!lines.get(i).comment) {
                return i;
            }
        }
        return -1;
    }

    /** Says whether a line holds units and nothing else, or has one over each value of the next line. */
    boolean isUnits(int index) {
        SampledRow line = lines.get(index);
        if (line.data) {
            return line.dashes && line.cells.size() > 1;
        }
        int next = next(index);
        boolean only = true;
        boolean any = false;
        boolean overValue = false;
        for (int column = 0; column < line.cells.size(); column++) {
            String cell = line.cell(column);
            boolean unit = HeaderName.isUnit(cell);
            any |= unit;
            only &= unit || cell.isEmpty() || cell.equals("-");
            overValue |= unit && next >= 0 && SampledRow.isValue(lines.get(next).cell(column));
        }
        // "Hours" over a number is the header itself, unless a line as wide stands above it.
        return (any && only)
                || (overValue
                        && index > 0
                        && !lines.get(index - 1).data
                        && lines.get(index - 1).filled >= line.filled
                        && roles(line, HeaderName.USUAL).size() < 2);
    }
}
