package org.outlast.formats.columns.internal.syntax;

import java.util.Set;

/**
 * All the words that are known in headers and statuses. To teach the reader another, add it here: in lower case, and
 * with no spaces within it. A list of <em>names</em> is held against a whole header, less any unit. A list of
 * <em>words</em> is held against each word of a header. The units are in {@link MeasureUnit}.
 */
public enum Vocabulary {
    /** Words that make a header a time's. */
    TIME_WORDS("time times hours hrs days cycles kilocycles miles mileage km kilometers kilometres duration durations"
            + " lifetime lifetimes life minutes seconds weeks months years ttf tte runtime futime stime survtime"),
    /** Other usual names of the time. */
    TIME_NAMES("timetofailure timetoevent failuretime survivaltime"),
    /** Words that keep a header with a word for time from being an age at failure. */
    NOT_AGE_WORDS("date start stamp zone day entry repair created updated"),
    /** Usual names of the status. */
    STATUS_NAMES("status event state delta failed failure failures censored suspended suspension suspensions censor"
            + " cens censoring iscensored rightcensored"),
    /** Words that make a short header likely to be the status. */
    STATUS_WORDS(
            "status censored censor cens censoring cnsr uncensored suspended failed dead died death alive survived"),
    /** Words that keep such a header from being the status. */
    NOT_STATUS_WORDS("count counts number num n qty date at on cause age part component"),
    /** Likely names of the status. */
    LIKELY_STATUS_NAMES("e fail outcome observed events eventobserved eventtype eventindicator eventflag isevent"
            + " isfailure failureindicator failureflag fs fors fc fustat"),
    /** Words under which 1 means censored. */
    OPPOSITE_WORDS("censored cnsr suspended suspension suspensions alive survived survivor running working operating"
            + " active ok pass passed unfailed runout withdrawn intact"),
    /** Words under which tools disagree on what 1 means. */
    UNSURE_WORDS("cens censor censoring"),
    /** Words that turn a header's sense round. */
    NEGATIONS("not no non"),
    /** Usual names of the group. */
    GROUP_NAMES("group groups design treatment arm"),
    /** Likely names of the group. */
    LIKELY_GROUP_NAMES(
            "trt grp treatmentgroup treatmentarm testgroup groupname groupid designname designtype studyarm"),
    /** Usual names of the cause. */
    CAUSE_NAMES(
            "cause causes mode modes failuremode failuremodes failurecause causeoffailure causeofdeath modeoffailure"),
    /** Likely names of the cause. */
    LIKELY_CAUSE_NAMES("failuretype failurecode failuremechanism failurereason failmode rootcause causecode"),
    /** Words for which an ignored column of labels is suggested as the cause. */
    CAUSE_WORDS("cause mode reason mechanism fault defect failure component"),
    /** Causes that may stand for any cause. */
    UNKNOWN_CAUSES("unknown unk masked undetermined"),
    /** Usual names of the count. */
    COUNT_NAMES("count counts quantity qty freq frequency"),
    /** Likely names of the count. */
    LIKELY_COUNT_NAMES("numberofunits numunits nunits unitcount numberinstate"),
    /** Names under which ignored whole numbers are refused as possible counts. */
    DOUBTFUL_COUNT_NAMES("n units cnt nfailed numberfailed numberoffailures failurecount"),
    /** Words under which ignored whole numbers get a warning as possible counts. */
    COUNT_WORDS("n count counts qty quantity number num units weight weights wt w cases multiplicity anzahl"),
    /** Words that keep such a header from being a count. */
    NOT_COUNT_WORDS("serial part unit lot batch id loss"),
    /** Words for the size of a shipment. */
    SHIPPED_WORDS("shipped shipments sold sales quantity qty units count volume produced built installed size n"),
    /** Words that make such a header the label of a shipment. */
    PERIOD_WORDS("date day week month quarter year period"),
    /** What marks an interval's left end. This and the next five are names but for {@link #AGE_FILLERS}. */
    LEFT_NAMES("left lower l time1 t1 tl xl tleft lefttime"),
    /** What marks an interval's right end. */
    RIGHT_NAMES("right upper r u time2 t2 tr tu xr xu tright righttime"),
    /** What marks a left end that stands beside the time. */
    LAST_INSPECTION_NAMES("lastinspected lastinspection lastgoodinspection previousinspection lastseenworking"),
    /** What marks the age at entry. */
    ENTRY_NAMES("entry enter entered tstart t0 lefttruncation truncation lefttrunc delayedentry lateentry"),
    /** What marks a start that may be a date, a meter reading, a left end or an entry. */
    START_NAMES("start begin from"),
    /** What marks the end that goes with such a start, or with an entry. */
    END_NAMES("end stop to tstop tend exit finish t1"),
    /** Words that add nothing to the name of an age. */
    AGE_FILLERS("time age at in of bound limit endpoint interval"),
    /** Words for a column of failure times that stands beside one of censored times. */
    FAILURE_WORDS("failure failures failed fail death deaths event events ttf"),
    /** Words for a column of censored times or units. */
    CENSORING_WORDS("censored censoring suspended suspension suspensions survivors runouts"),
    /** Words for the time up to which each unit was followed, which is a censored time where there is no failure. */
    FOLLOW_UP_WORDS("followup follow"),
    /** Names of a column of units of time. */
    UNIT_NAMES("unit units uom timeunit timeunits unitoftime unitofmeasure einheit unidad"),
    /** Names of a column that tells units apart. */
    ID_NAMES("id unit serial sn specimen subject patient asset vin usubjid subjid seriennummer"),
    /** Words for a unit, which name such a column only before one of {@link #ID_SUFFIXES}: alone they may name a type. */
    UNIT_NOUNS("item system machine device equipment vehicle engine pump sample"),
    /** Words that may follow a name or a noun of those two lists. */
    ID_SUFFIXES("id no nr number num"),
    /** Names of a column that numbers the rows. */
    ROW_NUMBER_NAMES("id index idx row no nr obs unit item serial sn specimen unitid rank unnamed0"),
    /** Words for a column of remarks. */
    REMARK_WORDS("note notes comment comments remark remarks"),
    /** Labels of a row that is a summary whatever it holds. */
    TOTAL_LABELS(
            "total totals subtotal grandtotal sum mean average avg median mttf mtbf stddev stdev summe mittelwert"),
    /** Labels of a row that is a summary if its time agrees. */
    STATISTIC_LABELS("max min maximum minimum count sd std longest shortest"),
    /** Statuses that can only mean failed. */
    FAILED("failed failure failures fail dead death died deceased broken event uncensored"),
    /** Statuses that can only mean censored. */
    CENSORED("censored censor cens censoring rightcensored rightcensoring suspended suspension suspensions suspend susp"
            + " alive living survived survivor surviving running stillrunning working operating inservice unfailed"
            + " notfailed nofailure noevent withdrawn runout"),
    /** Statuses that mean censored, but may be names in another column. */
    SHORT_CENSORED("s c ok pass passed intact"),
    /** Statuses of a failure at a known time. */
    EXACT("exact e exactfailure"),
    /** Statuses of a failure before the time. */
    LEFT("left l leftcensored leftcensoring"),
    /** Statuses of a failure between two times. */
    INTERVAL("interval i intervalcensored intervalcensoring"),
    /** Statuses that mean censored beside those three. */
    RIGHT("right r"),
    /** True, whose sense depends on the header. */
    TRUE("1 true t yes y wahr vrai verdadero"),
    /** False. */
    FALSE("0 false no n falsch faux falso");

    @SuppressWarnings("ImmutableEnumChecker") // made by Set.of
    private final Set<String> words;

    Vocabulary(String spaced) {
        words = Set.of(spaced.split(" "));
    }

    /** Says whether this list has the word. */
    public boolean has(String word) {
        return words.contains(word);
    }
}
