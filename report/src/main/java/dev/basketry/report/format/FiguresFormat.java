package dev.basketry.report.format;

import dev.basketry.report.document.Document;
import dev.basketry.report.document.Picture;
import dev.basketry.report.drawing.Drawing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Writes each chart as SVG and as PNG. Its main file is a zip of them all. */
public final class FiguresFormat implements Format {
    private static final int MOST_NAMED = 3;

    @Override
    public String name() {
        return "figures";
    }

    @Override
    public boolean isText() {
        return false;
    }

    @Override
    public byte[] render(Document document) {
        Archive archive = new Archive();
        files(document).forEach((name, bytes) -> archive.add(name, bytes.get()));
        return archive.bytes();
    }

    @Override
    public Map<String, Supplier<byte[]>> files(Document document) {
        return files(document.pictures().get());
    }

    public static Map<String, Supplier<byte[]>> files(List<Picture> pictures) {
        Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
        for (Picture picture : pictures) {
            for (Picture.Part part : picture.files()) {
                files.put(path(part) + ".svg", () -> Format.utf8(picture.svg(part)));
                if (Drawing.canRasterise()) {
                    files.put(path(part) + ".png", () -> part.drawing().png().orElseThrow());
                }
            }
        }
        return files;
    }

    /** Of a figure's files in a folder of results, without their ending. */
    public static String path(Picture.Part part) {
        return "figures/" + part.name();
    }

    @Override
    public List<String> warnings(Document document) {
        return shortcomings(document);
    }

    /** What is wrong with the PNG pictures on this machine. */
    public static List<String> shortcomings(Document document) {
        List<Picture> pictures = document.pictures().get();
        if (!pictures.isEmpty() && !Drawing.canRasterise()) {
            return List.of(
                    "This Java cannot start its graphics, so there are no PNG files, and the Word file has no figures. The SVG files and the HTML report are whole. Use a full Java, with -Djava.awt.headless=true and room in its temporary folder. On Linux, install fontconfig and a font.");
        }
        List<String> lacking = pictures.stream()
                .flatMap(picture -> picture.files().stream())
                .flatMap(part -> part.drawing().textsWithoutAFont().stream())
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        return lacking.isEmpty()
                ? List.of()
                : List.of(
                        "No font on this machine can set some labels, such as '" + String.join("', '", lacking)
                                + "', so the PNG files and the Word file's figures show them wrongly. The SVG files are whole. Install a font that has them, such as Noto Sans (on Linux, with fontconfig), and run again.");
    }
}
