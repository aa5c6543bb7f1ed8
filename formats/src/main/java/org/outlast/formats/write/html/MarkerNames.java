package org.outlast.formats.write.html;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.outlast.core.chart.Marker;
import org.outlast.formats.write.VisibleText;

/**
 * Names markers at their ends, outside the plot, where they cover no data. Names that might collide are left to the
 * legend, as are all names on a phone.
 */
final class MarkerNames {
    static final MarkerNames NONE = new MarkerNames(List.of());

    /** The characters across, and the lines down, the smallest plot that shows names. */
    private static final double COLUMNS = 56;

    private static final double LINES = 13;

    private static final int LONGEST_ABOVE = 28;
    private static final int LONGEST_BESIDE = 14;

    /** A name, with the place of its line and the stretch that it takes, as shares of the axis. */
    private record Name(Marker marker, double place, String anchor, double from, double to) {
        static Name above(Marker marker, double place) {
            double width = (length(marker) + 1) / COLUMNS;
            if (place < width / 2) {
                return new Name(marker, place, "start", place, place + width);
            }
            return place > 1 - width / 2
                    ? new Name(marker, place, "end", place - width, place)
                    : new Name(marker, place, "middle", place - width / 2, place + width / 2);
        }

        static Name beside(Marker marker, double place) {
            return new Name(marker, place, "start", place - 0.5 / LINES, place + 0.5 / LINES);
        }
    }

    private final List<Name> names;

    private MarkerNames(List<Name> names) {
        this.names = names;
    }

    static MarkerNames place(List<Marker> markers, FittedAxis x, FittedAxis y) {
        List<Marker> labelled =
                markers.stream().filter(marker -> !marker.label().isEmpty()).toList();
        Stream<Name> above =
                labelled.stream().filter(Marker::vertical).map(one -> Name.above(one, x.place(one.value())));
        Stream<Name> beside =
                labelled.stream().filter(one -> !one.vertical()).map(one -> Name.beside(one, y.place(one.value())));
        return new MarkerNames(Stream.concat(allOrNone(above, LONGEST_ABOVE), allOrNone(beside, LONGEST_BESIDE))
                .toList());
    }

    private static Stream<Name> allOrNone(Stream<Name> names, int longest) {
        List<Name> sorted = names.sorted(Comparator.comparingDouble(Name::from)).toList();
        double taken = Double.NEGATIVE_INFINITY;
        for (Name name : sorted) {
            if (name.from < taken || length(name.marker) > longest) {
                return Stream.empty();
            }
            taken = name.to;
        }
        return sorted.stream();
    }

    /** Counts a character beyond Latin, Greek and Cyrillic twice, since it may be that wide. */
    private static int length(Marker marker) {
        return VisibleText.of(marker.label())
                .codePoints()
                .map(c -> c < 0x530 ? 1 : 2)
                .sum();
    }

    boolean has(Marker marker) {
        return names.stream().anyMatch(name -> name.marker.equals(marker));
    }

    /** Returns the style that makes room for the names, round a plot with this many characters free at its right. */
    String room(int free) {
        int beside = names.stream()
                .filter(name -> !name.marker.vertical())
                .mapToInt(name -> length(name.marker) + 2 - free)
                .max()
                .orElse(0);
        return (names.stream().anyMatch(name -> name.marker.vertical()) ? ";--above:10px" : "")
                + (beside > 0 ? ";--beside:" + beside + "ch" : "");
    }

    void draw(HtmlBuilder svg) {
        if (names.isEmpty()) {
            return;
        }
        svg.open("g", "class", "names wide");
        for (Name name : names) {
            String label = name.marker.label();
            if (name.marker.vertical()) {
                svg.element("text", label, "x", FittedAxis.percent(name.place), "y", "-8", "text-anchor", name.anchor);
            } else {
                svg.element("text", label, "x", "100%", "dx", "6", "y", FittedAxis.percent(1 - name.place), "dy", "4");
            }
        }
        svg.close();
    }
}
