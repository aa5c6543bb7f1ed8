package org.outlast.life.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.life.Distribution;
import org.outlast.life.Estimate;
import org.outlast.life.LifeCurve;
import org.outlast.life.LifeData;
import org.outlast.life.LifeFit;
import org.outlast.life.PlottingPosition;

/** A probability plot: points, lines and bands, each cut to the percentages that the points and B10 call for. */
final class ProbabilityPaper {
    private static final int MOST_POINTS = 120;
    private static final int MOST_IN_CAPTION = 4;
    private static final int BAND_KNOTS = 21;
    private static final double[] TOPS = {0.2, 0.5, 0.9, 0.99, 0.999, 0.9999, 0.999999, 1 - 1e-9};

    /** What is drawn for one subject: points if it has any, a line, and a band if it has limits. */
    private record Layer(String subject, List<PlottingPosition> points, LifeFit fit, double end, boolean banded) {}

    private final EstimateWording words;
    private final List<Layer> layers = new ArrayList<>();
    private double least = 0.05;
    private double most = 0.15;

    ProbabilityPaper(EstimateWording words) {
        this.words = words;
    }

    /** Adds units with their fit. */
    void add(String subject, LifeData data, LifeFit fit, boolean banded) {
        List<PlottingPosition> points = PlottingPosition.of(data, fit.curve(), MOST_POINTS);
        for (PlottingPosition point : points) {
            least = Math.min(least, point.fractionFailed());
            most = Math.max(most, point.fractionFailed());
        }
        most = Math.max(most, Math.min(0.95, fit.curve().fractionFailed(data.longestTime())));
        layers.add(new Layer(subject, points, fit, data.longestTime(), banded));
    }

    /** Adds a line with its band, where there are no units. */
    void add(String subject, LifeFit fit) {
        layers.add(new Layer(subject, List.of(), fit, 0, true));
    }

    boolean isEmpty() {
        return layers.isEmpty();
    }

    XyChart draw(String key, String about, String caption) {
        double bottom = Math.pow(10, Math.floor(Math.log10(least * 0.9)));
        double top = Arrays.stream(TOPS).filter(edge -> edge > most).findFirst().orElse(most);
        List<Series> series = new ArrayList<>();
        for (Layer layer : layers) {
            for (Series one : seriesOf(layer, bottom, top)) {
                series.add(layer.subject.isEmpty() ? one : one.about(layer.subject));
            }
        }
        Distribution paper = layers.get(0).fit.curve().distribution();
        Axis.Scale scale = switch (paper) {
            case WEIBULL, EXPONENTIAL -> Axis.Scale.WEIBULL;
            case LOGNORMAL -> Axis.Scale.NORMAL;
            case LOGLOGISTIC -> Axis.Scale.LOGISTIC;
        };
        String parameters = layers.size() == 1 || layers.size() > MOST_IN_CAPTION
                ? ""
                : layers.stream()
                        .map(layer -> layer.subject + ": " + legend(layer.fit.curve()) + ". ")
                        .collect(Collectors.joining());
        String name = scale == Axis.Scale.WEIBULL ? "Weibull" : EstimateWording.name(paper);
        return new XyChart(
                key,
                EstimateWording.capitalised(name) + " probability plot" + about,
                parameters + caption,
                Axis.log(words.unit().label("Time")),
                new Axis("Percent failed", scale, List.of(bottom, top)),
                series,
                List.of(Marker.atY(0.1, "B10")));
    }

    private List<Series> seriesOf(Layer layer, double bottom, double top) {
        LifeCurve curve = layer.fit.curve();
        double[] times =
                layer.points.stream().mapToDouble(PlottingPosition::time).toArray();
        double first = times.length == 0 ? curve.life(bottom) : times[0];
        double start = Math.max(curve.life(bottom), Math.min(first, curve.life(0.1)) / 10);
        double end = Math.min(curve.life(top), 10 * Math.max(layer.end, curve.life(0.1)));
        end = times.length == 0 ? curve.life(top) : end;
        List<Series> series = new ArrayList<>();
        if (start > 0 && end > start && Double.isFinite(end)) {
            double[] knots = logSpaced(start, end, BAND_KNOTS);
            if (layer.banded) {
                series.add(band(layer.fit, knots, bottom, top));
            }
            double[] line = Arrays.stream(knots)
                    .map(time -> within(curve.fractionFailed(time), bottom, top))
                    .toArray();
            series.add(Series.line(layers.size() == 1 ? legend(curve) : "Fit", knots, line));
        }
        if (times.length > 0) {
            series.add(Series.points(
                    "Failures",
                    times,
                    layer.points.stream()
                            .mapToDouble(PlottingPosition::fractionFailed)
                            .toArray()));
        }
        return series;
    }

    private Series band(LifeFit fit, double[] spaced, double bottom, double top) {
        // A limit leaves the paper at a limit of the life there.
        DoubleStream exits = DoubleStream.of(
                        fit.life(bottom).upper(), fit.life(top).lower())
                .filter(time -> time > spaced[0] && time < spaced[spaced.length - 1]);
        double[] knots =
                DoubleStream.concat(Arrays.stream(spaced), exits).sorted().toArray();
        double[] lower = new double[knots.length];
        double[] upper = new double[knots.length];
        for (int i = 0; i < knots.length; i++) {
            Estimate failed = fit.fractionFailed(knots[i]);
            lower[i] = within(failed.lower(), bottom, top);
            upper[i] = within(failed.upper(), bottom, top);
        }
        return Series.band(words.level() + " limits", knots, lower, upper);
    }

    private String legend(LifeCurve curve) {
        String name = EstimateWording.capitalised(EstimateWording.name(curve.distribution())) + " with ";
        String scale = words.time(Math.exp(curve.mu()));
        return name
                + switch (curve.distribution()) {
                    case WEIBULL, LOGLOGISTIC ->
                        "shape " + EstimateWording.rounded(1 / curve.sigma()) + ", scale " + scale;
                    case LOGNORMAL -> "sigma " + EstimateWording.rounded(curve.sigma()) + ", median " + scale;
                    case EXPONENTIAL -> "mean " + scale;
                };
    }

    private static double within(double fraction, double bottom, double top) {
        return Math.max(bottom, Math.min(top, fraction));
    }

    static double[] logSpaced(double start, double end, int count) {
        double[] times = new double[count];
        double step = (Math.log(end) - Math.log(start)) / (count - 1);
        Arrays.setAll(times, i -> Math.min(end, Math.exp(Math.log(start) + i * step)));
        return times;
    }
}
