package org.outlast.formats.write.json;

import java.io.IOException;
import java.util.List;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Chart;
import org.outlast.core.chart.IntervalChart;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;

/** A chart's description, from which a program can draw it. */
final class JsonChart {
    private final JsonStream json;

    JsonChart(JsonStream json) {
        this.json = json;
    }

    void write(Chart chart) throws IOException {
        if (chart instanceof XyChart xy) {
            json.object(() -> {
                heading(xy, "xy");
                axis("x", xy.x());
                axis("y", xy.y());
                json.key("series").array(xy.series(), this::series);
                markers(xy.markers());
            });
        } else if (chart instanceof IntervalChart bars) {
            json.object(() -> {
                heading(bars, "intervals");
                axis("x", bars.axis());
                json.key("intervals").array(bars.intervals(), this::interval);
                markers(bars.markers());
            });
        }
    }

    private void heading(Chart chart, String kind) throws IOException {
        json.key("key").value(chart.key());
        json.key("kind").value(kind);
        json.key("title").value(chart.title());
        json.key("caption").value(chart.caption());
    }

    private void axis(String key, Axis axis) throws IOException {
        json.key(key).row(() -> {
            json.key("label").value(axis.label());
            json.key("scale").value(axis.scale());
            json.key("includes").value(axis.includes());
        });
    }

    private void series(Series series) throws IOException {
        json.object(() -> {
            json.key("name").value(series.name());
            json.key("subject").value(series.subject().isEmpty() ? null : series.subject());
            json.key("shape").value(series.shape());
            json.key("x").value(series.x());
            if (series.shape() == Series.Shape.BAND || series.shape() == Series.Shape.STEP_BAND) {
                json.key("lower").value(series.y());
                json.key("upper").value(series.upper());
            } else {
                json.key("y").value(series.y());
            }
        });
    }

    private void interval(IntervalChart.Interval interval) throws IOException {
        json.row(() -> {
            json.key("label").value(interval.label());
            json.key("lower").value(interval.lower());
            json.key("upper").value(interval.upper());
            json.key("point")
                    .value(interval.point().isPresent() ? interval.point().getAsDouble() : null);
        });
    }

    private void markers(List<Marker> markers) throws IOException {
        json.key("markers")
                .array(
                        markers,
                        marker -> json.row(() -> {
                            json.key("axis").value(marker.vertical() ? "x" : "y");
                            json.key("value").value(marker.value());
                            json.key("label").value(marker.label());
                        }));
    }
}
