package org.outlast.formats.columns.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.table.CellText;

/** A column's header, taken apart into words, and the role and unit that those suggest. */
public final class HeaderName {
    /** What 1, true or yes means in a status column. */
    public enum Sense {
        /** The unit failed. */
        FAILED,
        /** The unit was censored. */
        CENSORED,
        /** The header does not settle it. */
        UNKNOWN
    }

    /** The fit of a usual name for a role. */
    public static final int USUAL = 2;

    /** The fit of a name that is taken only where no column has a usual one. */
    public static final int LIKELY = 1;

    /** The roles for which a name has a {@link #fit}. */
    public static final List<Role> NAMED_ROLES = List.of(Role.TIME, Role.STATUS, Role.GROUP, Role.CAUSE, Role.COUNT);

    private static final Pattern UNIT_OR_FORMAT =
            Pattern.compile("[(\\[]\\D*[)\\]]|date|datum|[adjmty]{1,4}([-/. ]?[adjmty]{2,4}){2}( h.*)?|h+:mm(:ss)?");

    private final String text;

    /** The words outside brackets. */
    private final List<String> allWords = new ArrayList<>();

    private final List<String> bracketed = new ArrayList<>();

    /** Those words without a unit at their end. */
    private final List<String> words;

    private final String joined;

    /** Takes a header apart. */
    public HeaderName(String header) {
        text = CellText.normalize(header.length() > 200 ? header.substring(0, 200) : header, true);
        split();
        int size = allWords.size();
        // In "operating hours" the unit is what makes the name a time's, and in "F/S" it is no unit.
        while (size > 1
                && (isUnitWord(allWords.get(size - 1))
                        || (size < allWords.size() && allWords.get(size - 1).equals("in")))
                && any(allWords.subList(0, size - 1), Vocabulary.TIME_WORDS)) {
            size--;
        }
        words = allWords.subList(0, size);
        joined = String.join("", words);
    }

    private static boolean isUnitWord(String word) {
        // In English "std" and "tag" are no units.
        return MeasureUnit.find(word) != null && !word.equals("std") && !word.equals("tag");
    }

    /** Splits at punctuation and at a capital after a small letter. */
    private void split() {
        StringBuilder word = new StringBuilder();
        int depth = 0;
        char previous = ' ';
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            boolean inWord = Character.isLetterOrDigit(c);
            if (word.length() > 0 && (!inWord || (Character.isUpperCase(c) && Character.isLowerCase(previous)))) {
                (depth == 0 ? allWords : bracketed).add(word.toString().toLowerCase(Locale.ROOT));
                word.setLength(0);
            }
            if (inWord) {
                word.append(c);
            }
            depth = Math.max(0, depth + ("([".indexOf(c) >= 0 ? 1 : 0) - (")]".indexOf(c) >= 0 ? 1 : 0));
            previous = c;
        }
    }

    private static boolean any(List<String> some, Vocabulary list) {
        for (String word : some) {
            if (list.has(word)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the words run together in lower case, without any unit. */
    public String joined() {
        return joined;
    }

    /** Says whether the whole name is in the list. */
    public boolean is(Vocabulary names) {
        return names.has(joined);
    }

    /** Says whether any word of the name is in the list. */
    public boolean has(Vocabulary list) {
        return any(words, list);
    }

    /** Says whether the name is in the list but for units and words such as "time": {@code Entry age, days}. */
    public boolean isAge(Vocabulary names) {
        StringBuilder core = new StringBuilder();
        for (String word : allWords) {
            core.append(Vocabulary.AGE_FILLERS.has(word) || MeasureUnit.find(word) != null ? "" : word);
        }
        return names.has(core.toString()) || names.has(joined);
    }

    /** Returns {@link #USUAL}, {@link #LIKELY} or 0. */
    public int fit(Role role) {
        return switch (role) {
            case TIME -> grade(is(Vocabulary.TIME_WORDS) || is(Vocabulary.TIME_NAMES), isLikelyTime());
            case STATUS -> grade(is(Vocabulary.STATUS_NAMES), isLikelyStatus());
            case GROUP -> grade(is(Vocabulary.GROUP_NAMES), is(Vocabulary.LIKELY_GROUP_NAMES));
            case CAUSE -> grade(is(Vocabulary.CAUSE_NAMES), is(Vocabulary.LIKELY_CAUSE_NAMES));
            case COUNT ->
                CellText.key(text).contains("hz")
                        ? 0
                        : grade(is(Vocabulary.COUNT_NAMES), is(Vocabulary.LIKELY_COUNT_NAMES));
            default -> 0;
        };
    }

    private static int grade(boolean usual, boolean likely) {
        return usual ? USUAL : likely ? LIKELY : 0;
    }

    private boolean isLikelyTime() {
        if (joined.equals("t")) { // unless its unit makes it a temperature
            return !text.contains("\u00b0") && !text.matches(".*[(\\[](K|C|F)[)\\]]");
        }
        return words.size() <= 4
                && has(Vocabulary.TIME_WORDS)
                && !has(Vocabulary.NOT_AGE_WORDS)
                && !is(Vocabulary.UNIT_NAMES);
    }

    private boolean isLikelyStatus() {
        boolean listsValues = words.size() > 2 // "State F or S"
                && Vocabulary.STATUS_NAMES.has(words.get(0))
                && words.stream()
                        .skip(1)
                        .allMatch(word -> word.equals("or") || StatusWord.of(word) != StatusWord.OTHER);
        return is(Vocabulary.LIKELY_STATUS_NAMES)
                || listsValues
                || text.equals("_d") // Stata's
                || (words.size() <= 3
                        && has(Vocabulary.STATUS_WORDS)
                        && !has(Vocabulary.TIME_WORDS)
                        && !has(Vocabulary.NOT_STATUS_WORDS));
    }

    /** Says whether this names a column that only numbers the rows. */
    public boolean isRowNumber() {
        return is(Vocabulary.ROW_NUMBER_NAMES) || text.equals("#");
    }

    /** Says whether this names a column that tells units apart: {@code Serial}, {@code Pump ID}. */
    public boolean isId() {
        for (int at = 1; at < joined.length(); at++) {
            String noun = joined.substring(0, at);
            if (Vocabulary.ID_SUFFIXES.has(joined.substring(at))
                    && (Vocabulary.ID_NAMES.has(noun) || Vocabulary.UNIT_NOUNS.has(noun))) {
                return true;
            }
        }
        return is(Vocabulary.ID_NAMES);
    }

    /** Says whether this may name censored times that stand apart from the failures. */
    public boolean mayHeadCensoredTimes() {
        return has(Vocabulary.CENSORING_WORDS) || has(Vocabulary.FOLLOW_UP_WORDS);
    }

    /** Says whether the name is "age", with or without a unit. */
    public boolean isAge() {
        return joined.equals("age");
    }

    /** Returns the unit in brackets, as in {@code Old (h)}, or null. */
    public @Nullable MeasureUnit bracketedUnit() {
        return bracketed.isEmpty() ? null : scaled(unitAmong(bracketed, true), bracketed);
    }

    /** Returns the unit that the name of a column of ages states, or null: {@code Hours}, {@code Time (h)}, {@code ttf_d}. */
    public @Nullable MeasureUnit unit() {
        if (bracketed.equals(List.of("mm", "ss"))) {
            return MeasureUnit.of("minutes");
        }
        MeasureUnit unit = unitAmong(bracketed, true);
        if (unit == null) {
            unit = unitAmong(allWords, false);
        }
        if (unit == null && bracketed.size() == 1 && bracketed.get(0).matches("\\p{L}{3,}s")) {
            unit = MeasureUnit.of(bracketed.get(0)); // a plural, such as "(shots)"
        }
        return scaled(unit, Stream.concat(allWords.stream(), bracketed.stream()).toList());
    }

    /** Returns the only unit among words. A singular or short form counts only at the end: "min time" has no unit. */
    private static @Nullable MeasureUnit unitAmong(List<String> some, boolean anywhere) {
        Set<MeasureUnit> units = new HashSet<>();
        for (int i = 0; i < some.size(); i++) {
            String word = some.get(i);
            MeasureUnit unit = MeasureUnit.find(word);
            boolean last = i == some.size() - 1 && (i > 0 || word.length() > 1);
            if (unit != null && (anywhere || last || word.equals(unit.name()) || Vocabulary.TIME_WORDS.has(word))) {
                units.add(unit);
            }
        }
        return units.size() == 1 ? units.iterator().next() : null;
    }

    /** Applies a scale such as that of "Cycles (x1000)". Under one that is not understood, the unit is not known. */
    private @Nullable MeasureUnit scaled(@Nullable MeasureUnit unit, List<String> some) {
        if (unit == null || some.size() == 1) {
            return unit;
        }
        String all = " " + String.join(" ", some) + " ";
        if (all.matches(".* (millions?|mio|(x ?)?(1 ?000 ?000|1e6|10 ?6)) .*")) {
            return new MeasureUnit("million " + unit.name(), unit.base(), 1e6 * unit.size());
        }
        if (all.matches(".* (thousands?|k|kilo|(x ?)?(1 ?000s?|000s?|1e3|10 ?3)) .*") && !all.contains(" at ")) {
            return new MeasureUnit("thousand " + unit.name(), unit.base(), 1e3 * unit.size());
        }
        return all.matches(".* (hundreds?|tens|log\\d*|ln|sqrt|per|x?1(0+|e)\\d*s?) .*") || text.contains("%")
                ? null
                : unit;
    }

    /** Says whether a cell could be a unit under a header: {@code h}, {@code (hours)}, {@code [-]}, {@code dd/mm/yyyy}. */
    public static boolean isUnit(String cell) {
        return MeasureUnit.find(cell) != null
                || UNIT_OR_FORMAT.matcher(CellText.key(cell)).matches();
    }

    /** Returns what 1 means under this header, which may spell it out: {@code Status (1 = censored)}. */
    public Sense sense() {
        if (text.contains("=")) {
            return legend();
        }
        if (has(Vocabulary.OPPOSITE_WORDS) || Vocabulary.OPPOSITE_WORDS.has(joined.replaceFirst("\\d+$", ""))) {
            return has(Vocabulary.NEGATIONS)
                    ? Sense.FAILED
                    : Collections.disjoint(words, Set.of("fail", "failed", "failure", "dead"))
                            ? Sense.CENSORED
                            : Sense.UNKNOWN;
        }
        // R's data sets have cens = 1 for a failure, and JMP has Censor = 1 for a censored unit.
        boolean hidden = CellText.key(text).matches(".*(?<!un)(cens|susp|alive).*");
        return has(Vocabulary.NEGATIONS) || has(Vocabulary.UNSURE_WORDS) || hidden ? Sense.UNKNOWN : Sense.FAILED;
    }

    private Sense legend() {
        Set<Sense> senses = EnumSet.noneOf(Sense.class);
        Matcher pair = Pattern.compile("(\\w+)\\s*=\\s*(\\w+)").matcher(text);
        while (pair.find()) {
            Set<StatusWord> both = StatusWord.ofAll(List.of(pair.group(1), pair.group(2)));
            if ((both.contains(StatusWord.TRUE) || both.contains(StatusWord.FALSE))
                    && (both.contains(StatusWord.FAILED) || both.contains(StatusWord.CENSORED))) {
                senses.add(
                        both.contains(StatusWord.TRUE) == both.contains(StatusWord.FAILED)
                                ? Sense.FAILED
                                : Sense.CENSORED);
            }
        }
        return senses.size() == 1 ? senses.iterator().next() : Sense.UNKNOWN;
    }
}
