package org.outlast.formats.write.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A line through the points of a square grid, as SVG path data. Of the points in one column of the grid it keeps the
 * first, lowest, highest and last, which draws the same picture however many there are.
 */
final class SvgPath {
    private record Point(int x, int y) {}

    private final int grid;
    private final List<Point> points = new ArrayList<>();
    private final List<Point> column = new ArrayList<>();

    SvgPath(int grid) {
        this.grid = grid;
    }

    /** Adds a point, by its places on the axes. */
    SvgPath to(double x, double y) {
        Point point = new Point((int) Math.round(x * grid), (int) Math.round((1 - y) * grid));
        if (!column.isEmpty() && column.get(0).x != point.x) {
            endColumn();
        }
        column.add(point);
        return this;
    }

    private void endColumn() {
        if (column.isEmpty()) {
            return;
        }
        int lowest = column.indexOf(Collections.min(column, Comparator.comparingInt(Point::y)));
        int highest = column.indexOf(Collections.max(column, Comparator.comparingInt(Point::y)));
        IntStream.of(0, lowest, highest, column.size() - 1).sorted().forEach(i -> add(column.get(i)));
        column.clear();
    }

    private void add(Point point) {
        int last = points.size() - 1;
        if (last >= 0 && points.get(last).equals(point)) {
            return;
        }
        if (last >= 1 && continuesLevel(points.get(last - 1), points.get(last), point)) {
            points.set(last, point);
        } else {
            points.add(point);
        }
    }

    private static boolean continuesLevel(Point a, Point b, Point c) {
        return a.y == b.y && b.y == c.y && a.x < b.x && b.x < c.x;
    }

    /** Says whether it has no length, so that a stroke would not show. */
    boolean isDot() {
        endColumn();
        return points.size() == 1;
    }

    /** Returns the path data; empty if there are no points. */
    String data() {
        endColumn();
        return data(points);
    }

    /** Returns the path data without the stretches that run along the top or bottom of the grid. */
    String dataOffTheRim() {
        endColumn();
        StringBuilder data = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= points.size(); end++) {
            if (end == points.size() || (points.get(end).y == points.get(end - 1).y && points.get(end).y % grid == 0)) {
                data.append(end - start > 1 ? data(points.subList(start, end)) : "");
                start = end;
            }
        }
        return data.toString();
    }

    /** Returns the path data of the area between this line and another. */
    String areaTo(SvgPath other) {
        endColumn();
        other.endColumn();
        List<Point> around = new ArrayList<>(other.points);
        Collections.reverse(around);
        around.addAll(0, points);
        return around.isEmpty() ? "" : data(around) + "z";
    }

    private static String data(List<Point> points) {
        StringBuilder data = new StringBuilder();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (i == 0) {
                data.append('M').append(point.x).append(' ').append(point.y);
                continue;
            }
            int dx = point.x - points.get(i - 1).x;
            int dy = point.y - points.get(i - 1).y;
            if (dy == 0) {
                data.append('h').append(dx);
            } else if (dx == 0) {
                data.append('v').append(dy);
            } else {
                data.append('l').append(dx).append(' ').append(dy);
            }
        }
        return data.toString();
    }
}
