package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outlast.formats.columns.internal.table.CellText;

/** A column's header, taken apart into words, and the role that those suggest. */
final class Name {
    /** The roles that a header can suggest. Each is also the name of its option. */
    enum Role {
        TIME,
        STATUS,
        GROUP,
        CAUSE,
        COUNT;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What 1, true or yes means in a status column. */
    enum Sense {
        FAILED,
        CENSORED,
        UNKNOWN
    }

    /** The fit of a usual name for a role. */
    static final int USUAL = 2;

    /** The fit of a name that is taken only where no column has a usual one. */
    static final int LIKELY = 1;

    private static final Set<String> UNITS = CellText.words("h hr hrs hour hours s sec secs second seconds ms min mins "
            + "minute minutes d day days wk wks week weeks mo month months y yr yrs year years km mi miles cycles");
    private static final Set<String> TIME_WORDS = CellText.words("time times hours hrs days cycles kilocycles miles "
            + "mileage km kilometers kilometres duration durations lifetime lifetimes life minutes seconds weeks "
            + "months years ttf tte runtime futime stime survtime");
    private static final Set<String> TIME_NAMES = CellText.words("timetofailure timetoevent failuretime survivaltime");
    private static final Set<String> NOT_AGES =
            CellText.words("date start stamp zone day entry repair created updated");
    private static final Set<String> STATUS_NAMES = CellText.words("status event state delta failed failure failures "
            + "censored suspended suspension suspensions censor cens censoring iscensored rightcensored");
    private static final Set<String> STATUS_WORDS = CellText.words("status censored censor cens censoring cnsr "
            + "uncensored suspended failed dead died death alive survived");
    private static final Set<String> LIKELY_STATUS = CellText.words("e fail outcome observed events eventobserved "
            + "eventtype eventindicator eventflag isevent isfailure failureindicator failureflag fs fors fc fustat");
    private static final Set<String> OPPOSITE = CellText.words("censored cnsr suspended suspension suspensions alive "
            + "survived survivor running working operating active ok pass passed unfailed runout withdrawn intact");
    private static final Set<String> UNSURE = CellText.words("cens censor censoring");
    private static final Set<String> NEGATIONS = CellText.words("not no non");
    private static final Set<String> GROUP_NAMES = CellText.words("group groups design treatment arm");
    private static final Set<String> LIKELY_GROUP = CellText.words(
            "trt grp treatmentgroup treatmentarm testgroup groupname groupid designname designtype studyarm");
    private static final Set<String> CAUSE_NAMES = CellText.words(
            "cause causes mode modes failuremode failuremodes failurecause causeoffailure causeofdeath modeoffailure");
    private static final Set<String> LIKELY_CAUSE =
            CellText.words("failuretype failurecode failuremechanism failurereason failmode rootcause causecode");
    private static final Set<String> COUNT_NAMES = CellText.words("count counts quantity qty freq frequency");
    private static final Set<String> LIKELY_COUNT =
            CellText.words("numberofunits numunits nunits unitcount numberinstate");
    private static final Set<String> COUNT_WORDS = CellText.words("count counts number num n qty");
    private static final Set<String> REMARKS = CellText.words("note notes comment comments remark remarks");
    private static final Set<String> ID_NAMES =
            CellText.words("id index idx row no nr obs unit item serial sn specimen unitid rank unnamed0");

    private final List<String> words = new ArrayList<>();
    private final String text;
    private final String joined;

    Name(String header) {
        text = CellText.normalize(header.length() > 200 ? header.substring(0, 200) : header, true);
        split();
        while (words.size() > 1 && isUnitOrIn(words.get(words.size() - 1)) && !fitsWithoutUnit()) {
            words.remove(words.size() - 1);
        }
        joined = String.join("", words);
    }

    private static boolean isUnitOrIn(String word) {
        return UNITS.contains(word) || word.equals("in");
    }

    /** In "operating hours" the unit is what makes the name a time's, and in "F/S" it is no unit. */
    private boolean fitsWithoutUnit() {
        return Collections.disjoint(words.subList(0, words.size() - 1), TIME_WORDS);
    }

    /** Splits at punctuation and at a capital after a small letter, and leaves out what is in brackets. */
    private void split() {
        StringBuilder word = new StringBuilder();
        int depth = 0;
        char previous = ' ';
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            depth += c == '(' || c == '[' ? 1 : 0;
            boolean inWord = depth == 0 && Character.isLetterOrDigit(c);
            if (word.length() > 0 && (!inWord || (Character.isUpperCase(c) && Character.isLowerCase(previous)))) {
                words.add(word.toString().toLowerCase(Locale.ROOT));
                word.setLength(0);
            }
            if (inWord) {
                word.append(c);
            }
            depth -= depth > 0 && (c == ')' || c == ']') ? 1 : 0;
            previous = c;
        }
    }

    /** Returns the words run together in lower case, without any unit. */
    String joined() {
        return joined;
    }

    boolean has(Set<String> any) {
        for (String word : words) {
            if (any.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Returns {@link #USUAL}, {@link #LIKELY} or 0. */
    int fit(Role role) {
        return switch (role) {
            case TIME -> grade(TIME_WORDS.contains(joined) || TIME_NAMES.contains(joined), isLikelyTime());
            case STATUS -> grade(STATUS_NAMES.contains(joined), isLikelyStatus());
            case GROUP -> grade(GROUP_NAMES.contains(joined), LIKELY_GROUP.contains(joined));
            case CAUSE -> grade(CAUSE_NAMES.contains(joined), LIKELY_CAUSE.contains(joined));
            case COUNT ->
                CellText.key(text).contains("hz")
                        ? 0
                        : grade(COUNT_NAMES.contains(joined), LIKELY_COUNT.contains(joined));
        };
    }

    private static int grade(boolean usual, boolean likely) {
        return usual ? USUAL : likely ? LIKELY : 0;
    }

    private boolean isLikelyTime() {
        if (joined.equals("t")) { // unless its unit makes it a temperature
            return !text.contains("\u00b0") && !text.matches(".*[(\\[](K|C|F)[)\\]]");
        }
        return words.size() <= 4 && has(TIME_WORDS) && !has(NOT_AGES);
    }

    private boolean isLikelyStatus() {
        return LIKELY_STATUS.contains(joined)
                || (words.size() <= 3
                        && has(STATUS_WORDS)
                        && !has(TIME_WORDS)
                        && !has(COUNT_WORDS)
                        && !has(Set.of("date", "at", "on", "cause", "age", "part", "component")));
    }

    /** Says whether this names a column that only numbers the rows. */
    boolean isIdentifier() {
        return ID_NAMES.contains(joined) || text.equals("#");
    }

    /** Says whether this may head the times or the numbers of censored units: "Suspension time", "Number censored". */
    boolean mentionsCensoring() {
        return has(Set.of("censored", "censoring", "suspended", "suspension", "suspensions", "survivors"));
    }

    boolean isRemarks() {
        return has(REMARKS);
    }

    /** Says whether a cell could be a unit under a header: {@code h}, {@code (hours)}, {@code [-]}. */
    static boolean isUnit(String cell) {
        return UNITS.contains(CellText.key(cell)) || cell.matches("[(\\[]\\D*[)\\]]");
    }

    /** Returns what 1 means under this header, which may spell it out: {@code Status (1 = censored)}. */
    Sense sense() {
        if (text.contains("=")) {
            return legend();
        }
        if (has(OPPOSITE)) {
            return has(NEGATIONS)
                    ? Sense.FAILED
                    : has(Set.of("fail", "failed", "failure", "dead")) ? Sense.UNKNOWN : Sense.CENSORED;
        }
        if (has(NEGATIONS)) {
            return Sense.UNKNOWN;
        }
        // R's data sets have cens = 1 for a failure, and JMP has Censor = 1 for a censored unit.
        boolean hidden = CellText.key(text).matches(".*(?<!un)(cens|susp|alive).*");
        return has(UNSURE) || hidden ? Sense.UNKNOWN : Sense.FAILED;
    }

    private Sense legend() {
        Set<Sense> senses = EnumSet.noneOf(Sense.class);
        Matcher pair = Pattern.compile("(\\w+)\\s*=\\s*(\\w+)").matcher(text);
        while (pair.find()) {
            Set<Word> both = EnumSet.of(Word.of(pair.group(1)), Word.of(pair.group(2)));
            if ((both.contains(Word.TRUE) || both.contains(Word.FALSE))
                    && (both.contains(Word.FAILED) || both.contains(Word.CENSORED))) {
                senses.add(both.contains(Word.TRUE) == both.contains(Word.FAILED) ? Sense.FAILED : Sense.CENSORED);
            }
        }
        return senses.size() == 1 ? senses.iterator().next() : Sense.UNKNOWN;
    }
}
