package dev.basketry.report.document;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.plot.Group;
import dev.basketry.report.plot.IntervalsPlot;
import dev.basketry.report.plot.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Makes a chart of rows, each a point with an interval on one axis that takes in zero.
 *
 * <pre>{@code
 * new IntervalChart("Duration", caption, "Months").texts("Median (80% range)").reference(36, "Enrolment closes")
 *         .group("Global null").row("IM", 24.1, 19.0, 30.2, "24.1 (19.0 to 30.2)").build("duration");
 * }</pre>
 */
public final class IntervalChart {
    private final String title;
    private final String caption;
    private final String axis;
    private final List<Group<IntervalsPlot.Row>> groups = new ArrayList<>();
    private String heading = "";
    private Optional<Limit> reference = Optional.empty();

    public IntervalChart(String title, String caption, String axis) {
        this.title = title;
        this.caption = caption;
        this.axis = axis;
    }

    /** Heads the column of the rows' texts. */
    public IntervalChart texts(String header) {
        heading = header;
        return this;
    }

    /** A dashed line through all rows. Its label may be empty. */
    public IntervalChart reference(double value, String label) {
        reference = Optional.of(new Limit(value, label));
        return this;
    }

    /** Starts a group, to which later rows belong. */
    public IntervalChart group(String label) {
        groups.add(new Group<>(label, new ArrayList<>()));
        return this;
    }

    /** The text stands on the right, and may be empty. A point or an interval that is NaN is not drawn. */
    public IntervalChart row(String label, double value, double lower, double upper, String text) {
        if (groups.isEmpty()) {
            group("");
        }
        groups.get(groups.size() - 1).rows().add(new IntervalsPlot.Row(label, value, lower, upper, text));
        return this;
    }

    /** The name is that of its files. */
    public Chart build(String name) {
        List<Group<IntervalsPlot.Row>> made = groups.stream()
                .filter(group -> !group.rows().isEmpty())
                .map(group -> new Group<>(group.label(), List.copyOf(group.rows())))
                .toList();
        DoubleStream values = made.stream()
                .flatMap(group -> group.rows().stream())
                .flatMapToDouble(row -> DoubleStream.of(0, row.value(), row.lower(), row.upper()));
        Axis scale =
                Axis.spanning(DoubleStream.concat(values, reference.stream().mapToDouble(Limit::value)), 8, 0, 0.01);
        return new Chart(name, title, caption, new IntervalsPlot(scale.named(axis), heading, reference, made));
    }
}
