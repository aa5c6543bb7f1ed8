package org.outlast.formats.columns.internal;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.outlast.core.plugin.Options;
import org.outlast.formats.columns.internal.Head.Line;
import org.outlast.formats.columns.internal.Name.Role;
import org.outlast.formats.columns.internal.table.CellText;

/** Tells the header from titles above it and from data. */
final class HeaderSearch {
    private final List<Line> lines;
    private final boolean wide;

    /** The names that options give for the time, or for its start. */
    private final Set<String> timeNames = new HashSet<>();

    HeaderSearch(List<Line> lines, Options options) {
        this.lines = lines;
        wide = options.get(ColumnOptions.WIDE);
        for (String name : options.find(ColumnOptions.TIME).orElse(List.of())) {
            timeNames.add(CellText.key(name));
        }
        if (options.isGiven(ColumnOptions.START)) {
            timeNames.add(CellText.key(options.get(ColumnOptions.START)));
        }
    }

    /** Returns the index of the header among the lines, or -1 if the data have none. */
    int find() {
        int named = byNames();
        return named >= 0 ? named : byShape();
    }

    /** Finds the line that names a time and the most other roles. Of equals, it is the last before any data. */
    private int byNames() {
        int best = -1;
        int bestScore = 0;
        boolean dataSince = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            int score = score(line);
            boolean under = best >= 0 && isUnits(line);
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

    /** Counts 2 for each role that a line names, and 1 less in a comment; 0 unless one of them is the time. */
    private int score(Line line) {
        if (line.data && NumberSyntax.isNumber(line.cell(0))) {
            return 0;
        }
        // A value such as T or "dead" looks like a likely name, so those count only in a line without numbers.
        Set<Role> roles = roles(line, line.data ? Name.USUAL : Name.LIKELY);
        if (roles.size() < 2) {
            roles = line.data ? Set.of() : roles(line, Name.USUAL);
        }
        return roles.contains(Role.TIME) ? 2 * roles.size() - (line.comment ? 1 : 0) : 0;
    }

    /** Returns the roles that a line's cells name, one at most for each. */
    private Set<Role> roles(Line line, int leastFit) {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        for (String cell : line.cells) {
            if (cell.isEmpty() || NumberSyntax.isNumber(cell)) {
                continue;
            }
            if (timeNames.contains(CellText.key(cell))) {
                roles.add(Role.TIME);
                continue;
            }
            Name name = new Name(cell);
            for (Role role : Role.values()) {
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
        Line line = lines.get(index);
        int next = next(index);
        return next >= 0 && !lines.get(next).data && (line.comment || (line.filled == 1 && lines.get(next).filled > 1));
    }

    /** Finds the fullest line of words that has data right under it, or -1. */
    private int fullestWords() {
        int best = -1;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            int next = next(i);
            if (next >= 0 && isUnits(lines.get(next)) && line.filled >= lines.get(next).filled) {
                next = next(next);
            }
            if (isWords(line)
                    && (next < 0 || !isWords(lines.get(next)))
                    && (best < 0 || line.filled > lines.get(best).filled)) {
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
        Line line = lines.get(index);
        int next = next(index);
        return !wide
                && line.cell(0).isEmpty()
                && line.countsFromZero(1)
                && next >= 0
                && NumberSyntax.isNumber(lines.get(next).cell(0));
    }

    /** Says whether the first line is data and the line of words is a fault among them, not a header under a title. */
    private boolean startsWithData(int first, int words) {
        Line line = lines.get(first);
        return !isWords(line) && (line.filled == 1 || NumberSyntax.isNumber(line.cell(0)) || words == lines.size() - 1);
    }

    /** The groups of a wide table may be named by numbers, which leaves a title as the last line of words. */
    private int belowTitle(int words) {
        int next = next(words);
        return lines.get(words).filled == 1 && next >= 0 && lines.get(next).filled > 1 ? next : words;
    }

    private boolean isWords(Line line) {
        // Alone on its line, "12x" is a mistyped time and not a name.
        boolean mistyped = !wide && line.filled == 1 && line.cell(0).matches("[-+<>~]?\\s*\\d.{0,12}");
        return !line.data && !line.comment && !mistyped;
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

    /** Says whether a line holds units and nothing else. */
    static boolean isUnits(Line line) {
        boolean any = false;
        for (String cell : line.cells) {
            if (!cell.isEmpty() && !cell.equals("-")) {
                if (line.data || !Name.isUnit(cell)) {
                    return false;
                }
                any = true;
            }
        }
        return any || (line.dashes && line.filled > 1);
    }
}
