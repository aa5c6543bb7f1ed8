package org.outlast.formats.csv;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.formats.columns.internal.TableReader;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawTable;

/** The way to split a text file that fits its first rows best, and the reader of the table that it gives. */
record Dialect(TextTable table, TableReader reader) {
    private TableHeader header() {
        return reader.header();
    }

    static Dialect find(TextFile file, Options options) throws IOException {
        String start = file.start();
        String declared = declared(start);
        int skipped = declared == null ? 0 : 1;
        String named = options.find(CsvReader.SEPARATOR).orElse(declared);
        if (named != null) {
            char separator = separator(named);
            if (separator != ' ') {
                return of(new DelimitedTable(file, separator, skipped), options);
            }
            Dialect narrow = of(new AlignedTable(file, 1, skipped, 0), options);
            Dialect aligned = aligned(file, skipped, options);
            return aligned == null ? narrow : aligned;
        }
        Dialect best = null;
        for (char separator : "\t;,|".toCharArray()) {
            if (start.indexOf(separator) >= 0) {
                best = better(best, of(new DelimitedTable(file, separator, 0), options));
            }
        }
        if (best != null) {
            return best.isOneColumn(file, start, options)
                    ? of(new DelimitedTable(file, DelimitedTable.NO_SEPARATOR, 0), options)
                    : best;
        }
        Dialect aligned = start.indexOf(' ') >= 0 ? aligned(file, 0, options) : null;
        return aligned == null || aligned.isTimesWithUnits() ? oneColumn(file, start, options) : aligned;
    }

    private static Dialect of(TextTable table, Options options) {
        return new Dialect(table, TableReader.of(table, options));
    }

    /** Returns the separator that Excel's {@code sep=;} on the first line names. */
    private static @Nullable String declared(String start) {
        int at = start.startsWith("\"") ? 1 : 0;
        boolean found = start.regionMatches(true, at, "sep=", 0, 4) && start.length() > at + 4;
        return found && "\r\n\"".indexOf(start.charAt(at + 4)) < 0 ? start.substring(at + 4, at + 5) : null;
    }

    private static char separator(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "space", "spaces" -> ' ';
            case "pipe" -> '|';
            default -> {
                if (name.length() != 1 || "\"\r\n".contains(name)) {
                    throw new InvalidInputException(
                            "--separator must be comma, semicolon, tab, space or one character, not "
                                    + CellText.quote(name) + ".");
                }
                yield name.charAt(0);
            }
        };
    }

    /** Tries gaps of two spaces, which let a label hold one, and then of one. */
    private static @Nullable Dialect aligned(TextFile file, int skipped, Options options) {
        Dialect best = null;
        for (int gap = 2; gap >= 1; gap--) {
            Dialect dialect = of(new AlignedTable(file, gap, skipped, 0), options);
            if (dialect.header().fittingRows() > 0) {
                best = better(best, dialect);
            }
        }
        return best;
    }

    /** Returns the dialect under which more rows fit the header, or else more names are known, or else the first. */
    private static @Nullable Dialect better(@Nullable Dialect best, Dialect other) {
        TableHeader header = other.header();
        if (header.width() < 2) {
            return best;
        }
        if (header.fittingRows() == 0 && header.knownShare() == 0) {
            return best;
        }
        if (best == null) {
            return other;
        }
        int order = Integer.compare(header.fittingRows(), best.header().fittingRows());
        return order > 0 || (order == 0 && header.knownShare() > best.header().knownShare()) ? other : best;
    }

    /** Says whether commas split what is really one column, as in 12,5 where some lines are whole, or "Time, h". */
    private boolean isOneColumn(TextFile file, String start, Options options) {
        boolean mayHaveUnit = header().size() == 2 && start.contains(", ");
        if (table.origin() != RawTable.Origin.COMMAS || !(mayHaveUnit || header().isHeaderless())) {
            return false;
        }
        TableHeader whole = of(new DelimitedTable(file, DelimitedTable.NO_SEPARATOR, 0), options)
                .header();
        boolean list = header().isHeaderless()
                && (options.isGiven(ColumnOptions.DECIMAL)
                        || header().fittingRows() < header().sample().size());
        return whole.fittingRows() == whole.sample().size() && (list || whole.isOneNameWithUnit());
    }

    /** Says whether spaces split what is really one column of times such as "120 h". */
    private boolean isTimesWithUnits() {
        return header().size() == 2
                && (header().isHeaderless() || header().text(0).isEmpty())
                && header().sample(1).stream().allMatch(cell -> TableReader.isUnit(cell.replace("+", "")));
    }

    /** Takes each line as one cell, unless the header or every line has a separator with no name after it. */
    private static Dialect oneColumn(TextFile file, String start, Options options) {
        Dialect whole = of(new DelimitedTable(file, DelimitedTable.NO_SEPARATOR, 0), options);
        for (char separator : "\t;,".toCharArray()) {
            if (start.indexOf(separator) >= 0) {
                Dialect split = of(new DelimitedTable(file, separator, 0), options);
                int gain = split.header().fittingRows() - whole.header().fittingRows();
                boolean unnamed = split.header().size() > split.header().width();
                if (gain > 0
                        || (gain == 0 && unnamed)
                        || (split.header().width() > 1 && whole.header().fittingRows() == 0)) {
                    return split;
                }
            }
        }
        if (whole.header().fittingRows() == 0) { // so that a refusal is about the cells, and not the whole line
            Dialect spaced = of(new AlignedTable(file, 1, 0, 0), options);
            if (spaced.header().width() > 1
                    && spaced.header().knownShare() >= 0.5
                    && spaced.header().sample().size() > 0) {
                return spaced;
            }
        }
        return whole;
    }
}
