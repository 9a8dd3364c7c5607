package dev.basketry.report.format;

import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Outline;
import dev.basketry.report.document.Table;
import dev.basketry.report.text.UserText;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the tables in booktabs, within a document that compiles as it is. */
public final class LatexFormat implements Format {
    private static final int WIDTH_IN_LETTERS = 105;
    private static final int WRAPPED_PAST = 36;

    private static final String PREAMBLE = """
            % Run LaTeX twice, so that the columns line up.
            % To copy a table, load booktabs and longtable. For names in other scripts than Latin, use LuaLaTeX and a font that has them.
            \\documentclass{article}
            \\usepackage[margin=2cm]{geometry}
            \\usepackage{iftex, booktabs, longtable}
            \\ifPDFTeX
              \\usepackage[T1]{fontenc}
              \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
            """;

    /** A brace between two letters keeps them from a ligature, such as a dash from two hyphens. */
    private static final Escaper TEXT = Escapers.builder()
            .addEscape('\\', "\\textbackslash{}")
            .addEscape('{', "\\{")
            .addEscape('}', "\\}")
            .addEscape('$', "\\$")
            .addEscape('&', "\\&")
            .addEscape('#', "\\#")
            .addEscape('%', "\\%")
            .addEscape('_', "\\_")
            .addEscape('^', "\\textasciicircum{}")
            .addEscape('~', "\\textasciitilde{}")
            .addEscape('<', "\\textless{}")
            .addEscape('>', "\\textgreater{}")
            .addEscape('|', "\\textbar{}")
            .addEscape('`', "\\textasciigrave{}")
            .addEscape('[', "{[}")
            .addEscape(']', "{]}")
            .addEscape('*', "{*}")
            .build();

    private static final Pattern LIGATURE = Pattern.compile("([-,'])(?=\\1)");

    @Override
    public String name() {
        return "latex";
    }

    @Override
    public Map<String, Supplier<byte[]>> files(Document document) {
        return Outline.tables(document).isEmpty() ? Map.of() : Map.of("tables.tex", () -> render(document));
    }

    @Override
    public byte[] render(Document document) {
        String body = "\\section*{" + text(document.title().isEmpty() ? document.kind() : document.title())
                + "}\n\\footnotesize\n\n"
                + Outline.tables(document).stream().map(LatexFormat::table).collect(Collectors.joining("\n"));
        // pdfTeX stops at a letter that it has no glyph for, so there such a letter shows as its number.
        String others = body.codePoints()
                .filter(letter -> letter > '~')
                .distinct()
                .sorted()
                .mapToObj(letter -> String.format(
                        Locale.ROOT,
                        "  \\expandafter\\ifx\\csname u8:\\detokenize{%s}\\endcsname\\relax\\DeclareUnicodeCharacter{%04X}{[U+%04X]}\\fi\n",
                        Character.toString(letter),
                        letter,
                        letter))
                .collect(Collectors.joining());
        return Format.utf8(PREAMBLE + others + "\\fi\n\\begin{document}\n" + body + "\n\\end{document}\n");
    }

    private static String table(Outline.Captioned captioned) {
        Table table = captioned.table();
        IntUnaryOperator letters = column -> Stream.concat(Stream.of(table.header()), table.rows().stream())
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0);
        StringBuilder latex = new StringBuilder();
        List<List<Integer>> blocks =
                table.blocks(1, column -> Math.min(WRAPPED_PAST, letters.applyAsInt(column)) + 3, WIDTH_IN_LETTERS);
        for (List<Integer> columns : blocks) {
            String head = "\\toprule\n" + row(table.header(), columns) + "\\midrule\n";
            latex.append("\\begin{longtable}{")
                    .append(columns.stream()
                            .map(column -> table.isNumeric(column)
                                    ? "r"
                                    : letters.applyAsInt(column) > WRAPPED_PAST ? "p{5cm}" : "l")
                            .collect(Collectors.joining()))
                    .append("}\n\\caption{")
                    .append(text(captioned.caption()))
                    .append(columns.equals(blocks.get(0)) ? "" : " (continued)")
                    .append("}\\\\\n")
                    .append(head)
                    .append("\\endfirsthead\n")
                    .append(head)
                    .append("\\endhead\n");
            table.rows().forEach(cells -> latex.append(row(cells, columns)));
            latex.append("\\bottomrule\n\\end{longtable}\n");
        }
        Stream.concat(captioned.lead().stream(), captioned.notes().stream())
                .forEach(note -> latex.append("\\noindent ").append(text(note)).append("\\par\n"));
        return latex.toString();
    }

    /** A cell is padded where others in its column have a mark, so that the figures line up. */
    private static String row(List<String> cells, List<Integer> columns) {
        return columns.stream()
                .map(cells::get)
                .map(cell -> text(cell.stripTrailing()) + (cell.endsWith("  ") ? "\\phantom{*}" : ""))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String text(String plain) {
        return LIGATURE.matcher(TEXT.escape(UserText.printable(plain))).replaceAll("$1{}");
    }
}
