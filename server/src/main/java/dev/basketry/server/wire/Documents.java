package dev.basketry.server.wire;

import dev.basketry.report.document.Document;
import dev.basketry.report.document.Edit;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Picture;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.ShellCommand;
import dev.basketry.report.document.Table;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.format.FiguresFormat;
import dev.basketry.report.text.MathMl;
import java.util.List;
import java.util.stream.IntStream;

/** A document as JSON, for a front end that shows it. Like the wording of tables, its layout is not promised. */
public final class Documents {
    private static final int MOST_PINS = 200;

    private Documents() {}

    /** The points of an earlier result that a request asks to see again. */
    public static List<Plot.Pin> pins(Message request) {
        return request.objects("pins").stream()
                .limit(MOST_PINS)
                .map(pin -> new Plot.Pin(pin.requiredText("label"), rate(pin, "x"), rate(pin, "y")))
                .toList();
    }

    private static double rate(Message pin, String name) {
        return pin.number(name)
                .map(number -> Math.min(1, Math.max(0, number.doubleValue())))
                .orElseThrow(() -> Message.refusal("a pin has no " + name));
    }

    public static Json json(Document document, List<Plot.Pin> pins) {
        return new Json()
                .put("kind", document.kind())
                .put("title", document.title())
                .put("setting", document.setting())
                .put("answer", document.answer())
                .put("warnings", Events.warnings(document.warnings()))
                .put(
                        "sections",
                        document.sections().stream().map(Documents::json).toList())
                .put(
                        "charts",
                        document.pictures().get().stream()
                                .flatMap(picture -> picture.files().stream().map(part -> json(picture, part, pins)))
                                .toList())
                .put("review", document.review().stream().map(Documents::json).toList())
                .put(
                        "command",
                        ShellCommand.line(document.provenance().command().asRun()));
    }

    private static Json json(Picture picture, Picture.Part part, List<Plot.Pin> pins) {
        Plot plot = picture.chart().plot();
        Json json = new Json()
                .put("path", FiguresFormat.path(part))
                .put("section", picture.section())
                .put("title", part.title())
                .put("caption", picture.chart().caption())
                .put("svg", picture.svg(part))
                .put("adoptions", part.drawing().adoptions())
                .put("pins", json(plot.pins()));
        return pins.isEmpty() || plot.pins().isEmpty()
                ? json
                : json.put(
                        "beside",
                        new Json()
                                .put("pins", json(pins))
                                .put(
                                        "svg",
                                        picture.svg(picture.beside(pins).files().get(0))));
    }

    private static List<Json> json(List<Plot.Pin> pins) {
        return pins.stream()
                .map(pin ->
                        new Json().put("label", pin.label()).put("x", pin.x()).put("y", pin.y()))
                .toList();
    }

    private static Json json(Section section) {
        return new Json()
                .put("level", section.level().depth())
                .put("heading", section.heading())
                .put("lead", section.lead())
                .put("formulas", section.formulas().stream().map(MathMl::of).toList())
                .put("items", section.items())
                .put("table", section.table().map(Documents::json))
                .put("notes", section.notes())
                .put("adoptions", section.adoptions().stream().map(Edit::json).toList());
    }

    private static Json json(Table table) {
        return new Json()
                .put("header", table.header())
                .put(
                        "numeric",
                        IntStream.range(0, table.header().size())
                                .mapToObj(table::isNumeric)
                                .toList())
                .put("rows", table.rows());
    }
}
