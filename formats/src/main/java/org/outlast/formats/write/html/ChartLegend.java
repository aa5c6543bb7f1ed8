package org.outlast.formats.write.html;

import java.util.Comparator;
import java.util.List;
import org.outlast.core.chart.Series;
import org.outlast.formats.write.html.SeriesStyle.Kind;

/**
 * Gives each series of a chart its look, and explains the looks. Subjects that share a plot differ in colour. Dashes and
 * the shapes of points tell apart a subject's series of one kind or, where it has only one, the subjects once more.
 */
final class ChartLegend {
    /** What a series is, whoever it is about. */
    private record Name(Kind kind, String text, boolean hasSubject) {
        static Name of(Series series) {
            return new Name(Kind.of(series), series.name(), !series.subject().isEmpty());
        }
    }

    private final List<Series> series;
    private final List<String> subjects;

    /** Those of the subjects first, so that they get the plainest dashes. */
    private final List<Name> names;

    private final boolean colourBySubject;

    ChartLegend(List<Series> series, List<String> subjects, boolean panels) {
        this.series = series;
        this.subjects = subjects;
        names = series.stream()
                .map(Name::of)
                .distinct()
                .sorted(Comparator.comparing(name -> !name.hasSubject))
                .toList();
        colourBySubject = !panels && subjects.size() > 1;
    }

    SeriesStyle look(Series one) {
        Name name = Name.of(one);
        if (!colourBySubject || !name.hasSubject) {
            return look(name);
        }
        int subject = subjects.indexOf(one.subject());
        return new SeriesStyle(name.kind, subject, isAlone(name) && name.kind != Kind.BAND ? subject : variant(name));
    }

    private boolean isAlone(Name name) {
        return names.stream()
                        .filter(other -> other.hasSubject && other.kind == name.kind)
                        .count()
                == 1;
    }

    private SeriesStyle look(Name name) {
        int colour = subjects.isEmpty()
                ? names.indexOf(name)
                : name.hasSubject && !colourBySubject ? ownColour(name) : SeriesStyle.GREY;
        return new SeriesStyle(name.kind, colour, variant(name));
    }

    /** A line in a band's colour would pass for one of the band's edges. */
    private int ownColour(Name name) {
        return name.kind == Kind.LINE && names.stream().anyMatch(other -> other.hasSubject && other.kind == Kind.BAND)
                ? 1
                : 0;
    }

    private int variant(Name name) {
        return names.stream().filter(other -> other.kind == name.kind).toList().indexOf(name);
    }

    /** Writes the items of a list. */
    void write(HtmlBuilder html) {
        boolean oneEach =
                colourBySubject && names.stream().filter(Name::hasSubject).count() == 1;
        String lead = oneEach ? names.get(0).text : subjects.size() == 1 ? subjects.get(0) : "";
        if (!lead.isEmpty()) {
            html.element("li", lead + ":", "class", "lead");
        }
        for (String subject : colourBySubject ? subjects : List.<String>of()) {
            Series plainest = series.stream()
                    .filter(one -> one.subject().equals(subject))
                    .min(Comparator.comparing(Kind::of))
                    .orElseThrow();
            SeriesStyle look = look(plainest);
            // Where dashes tell series apart, a line would seem to stand for just one of them.
            item(html, isAlone(Name.of(plainest)) ? look : new SeriesStyle(Kind.BARS, look.colour(), 0), subject);
        }
        for (Name name : names) {
            if (!(oneEach && name.hasSubject) && !name.text.isEmpty()) {
                item(html, look(name), name.text);
            }
        }
    }

    private static void item(HtmlBuilder html, SeriesStyle look, String text) {
        html.open("li");
        look.swatch(html);
        html.element("span", text).close();
    }
}
