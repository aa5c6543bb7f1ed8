package org.outlast.formats.write.html;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.outlast.core.report.Phrases;

/** Chooses the labelled values of an axis. It works in decimal, so labels are round and no step overflows. */
final class TickChooser {
    /** A label, at a fraction of the axis. */
    record Tick(double place, String label) {}

    /**
     * The space that an axis has for labels at its smallest, on a phone.
     *
     * @param length how many characters fit along it, or for an upright axis how many labels
     * @param upright whether its labels stand one above another
     */
    record Room(double length, boolean upright) {
        /** Returns the fraction of the axis that must lie between two labels. */
        double between(Tick a, Tick b) {
            return (upright ? 1 : Math.max(Math.max(5, length / 11), (a.label.length() + b.label.length()) / 2.0 + 1))
                    / length;
        }
    }

    private static final int[] ROUND = {1, 2, 5};

    /** The usual rulings of probability paper, most wanted first. */
    private static final String[] RULINGS = {"0.1", "0.01", "0.99", "0.9", "0.3", "0.001"};

    private static final String[] FINER_RULINGS = {
        "0.05", "0.02", "0.2", "0.5", "0.999", "0.8", "0.005", "0.002", "0.7", "0.95", "0.0005", "0.0002"
    };

    private final FittedAxis ruler;
    private final double low;
    private final double high;
    private final Room room;

    TickChooser(FittedAxis ruler, double low, double high, Room room) {
        this.ruler = ruler;
        this.low = low;
        this.high = high;
        this.room = room;
    }

    /** Returns the multiples of the smallest round step that leaves room, or the ends of one that does not. */
    List<Tick> even(boolean whole) {
        BigDecimal from = BigDecimal.valueOf(low);
        BigDecimal to = BigDecimal.valueOf(high);
        int first = exponent(to.subtract(from)) - 1;
        List<Tick> crowded = List.of();
        for (int i = 0; i < 4 * ROUND.length; i++) {
            BigDecimal step = BigDecimal.valueOf(ROUND[i % ROUND.length])
                    .scaleByPowerOfTen((whole ? Math.max(0, first) : first) + i / ROUND.length);
            List<Tick> ticks = new ArrayList<>();
            BigDecimal value = from.divide(step, 0, RoundingMode.FLOOR).multiply(step);
            for (; value.compareTo(to.add(step)) <= 0; value = value.add(step)) {
                addIfInside(value, ticks);
            }
            if (ticks.size() < 2) {
                break;
            }
            if (fit(ticks)) {
                return ticks;
            }
            crowded = ticks;
        }
        return crowded.isEmpty() ? crowded : spacedOut(List.of(crowded.get(0), crowded.get(crowded.size() - 1)));
    }

    /** Returns 1, 2 and 5 in each decade, or else every first, second, fifth ... power of ten. */
    List<Tick> logarithmic() {
        if (high / low < 8) {
            return even(false);
        }
        List<Tick> fine = powers(1, ROUND);
        if (fit(fine)) {
            return fine;
        }
        for (int stride : new int[] {1, 2, 3, 5, 10, 20, 50, 100, 200}) {
            List<Tick> ticks = powers(stride, 1);
            if (fit(ticks)) {
                return ticks.size() > 1 ? ticks : spacedOut(fine);
            }
        }
        return spacedOut(powers(200, 1));
    }

    /** Returns the rulings of probability paper, first the one at which a line crosses its scale parameter. */
    List<Tick> probabilityPaper(String centre) {
        List<Tick> wanted = new ArrayList<>();
        addIfInside(new BigDecimal(centre), wanted);
        for (String value : RULINGS) {
            addIfInside(new BigDecimal(value), wanted);
        }
        wanted.addAll(powers(10, 1));
        wanted.addAll(powers(1, 1));
        for (String value : FINER_RULINGS) {
            addIfInside(new BigDecimal(value), wanted);
        }
        List<Tick> ticks = spacedOut(wanted);
        return ticks.size() < 2 ? even(false) : ticks;
    }

    private List<Tick> powers(int stride, int... multiples) {
        List<Tick> ticks = new ArrayList<>();
        int last = exponent(BigDecimal.valueOf(high)) + 1;
        for (int power = Math.floorDiv(exponent(BigDecimal.valueOf(low)), stride) * stride;
                power <= last;
                power += stride) {
            for (int multiple : multiples) {
                addIfInside(BigDecimal.valueOf(multiple).scaleByPowerOfTen(power), ticks);
            }
        }
        return ticks;
    }

    private void addIfInside(BigDecimal value, List<Tick> ticks) {
        double number = value.doubleValue();
        if (Double.isFinite(number) && ruler.shows(number) && (number != 0 || value.signum() == 0)) {
            double place = ruler.place(number);
            if (place > -1e-6 && place < 1 + 1e-6) {
                ticks.add(new Tick(place, ruler.isPaper() ? label(value.movePointRight(2)) + "%" : label(value)));
            }
        }
    }

    private boolean fit(List<Tick> ascending) {
        for (int i = 1; i < ascending.size(); i++) {
            if (touch(ascending.get(i - 1), ascending.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Keeps each tick that does not touch one before it in the list. */
    private List<Tick> spacedOut(List<Tick> wanted) {
        List<Tick> kept = new ArrayList<>();
        for (Tick tick : wanted) {
            if (kept.stream().noneMatch(other -> touch(tick, other))) {
                kept.add(tick);
            }
        }
        kept.sort(Comparator.comparingDouble(Tick::place));
        return kept;
    }

    private boolean touch(Tick a, Tick b) {
        return Math.abs(a.place - b.place) < room.between(a, b);
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    /** An axis keeps to one notation, unless it spans so many decades that plain digits would not fit. */
    private String label(BigDecimal value) {
        BigDecimal plain = value.round(MathContext.DECIMAL64).stripTrailingZeros();
        int exponent = exponent(plain);
        int smallestPlain = high >= 1e-4 && (low <= 0 || low >= 1e-6) ? -6 : -4;
        if (exponent < smallestPlain || exponent > 6) {
            return plain.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        String digits = plain.toPlainString();
        return exponent < 3
                ? digits
                : Phrases.count(plain.longValue()) + (plain.scale() > 0 ? digits.substring(digits.indexOf('.')) : "");
    }
}
