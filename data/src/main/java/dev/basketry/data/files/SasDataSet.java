package dev.basketry.data.files;

import com.epam.parso.Column;
import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.table.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reads a SAS data set (sas7bdat), compressed or not. */
public final class SasDataSet {
    private static final byte[] SIGNATURE = HexFormat.of().parseHex("000000000000000000000000c2ea8160b31411cf");
    private static final int LONGEST_ROW = 1 << 20;
    private static final int ENCODING_BYTE = 70;
    /** The codes for no encoding, ASCII and any encoding. */
    private static final Set<Integer> UNSTATED = Set.of(0, 28, 204);

    private SasDataSet() {}

    public static boolean isOne(InputFile input) {
        return Arrays.equals(input.start(SIGNATURE.length), SIGNATURE);
    }

    static Grid grid(InputFile input, DataOptions options) {
        List<Row> rows;
        try {
            rows = rows(input, options);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // The library meets damage with any exception, or asks for an array of whatever length it read.
            throw Place.file(input.name())
                    .refusal(
                            "it is a SAS data set that is damaged, cut short or encrypted",
                            "Copy it again as a binary file, or save it as .xpt or CSV.");
        }
        return new Grid(input.name(), rows);
    }

    private static List<Row> rows(InputFile input, DataOptions options) throws IOException {
        SasSubheaders subheaders = new SasSubheaders(input.bytes());
        // Latin-1 gives the bytes back as they are.
        boolean raw = options.file().encoding().isPresent()
                || UNSTATED.contains(Byte.toUnsignedInt(input.start(ENCODING_BYTE + 1)[ENCODING_BYTE]));
        UnaryOperator<String> decoded = text -> raw
                ? SasValues.text(
                        text.getBytes(StandardCharsets.ISO_8859_1),
                        options.file().encoding(),
                        input.name())
                : text.strip();
        SasFileReader reader = new SasFileReaderImpl(
                new ByteArrayInputStream(subheaders.withWholeTexts()),
                raw ? StandardCharsets.ISO_8859_1.name() : null,
                OutputDateType.SAS_VALUE);
        SasFileProperties file = reader.getSasFileProperties();
        if (file.getColumnsCount() == 0
                || reader.getColumns().size() != file.getColumnsCount()
                || input.size() < file.getHeaderLength() + file.getPageCount() * file.getPageLength()) {
            throw new IOException("pages are missing");
        }
        if (file.getRowCount() > Rows.MAX_ROWS
                || file.getColumnsCount() > Rows.MAX_COLUMNS
                || file.getRowLength() > LONGEST_ROW) {
            throw Rows.tooLarge(input.name());
        }
        Rows rows = new Rows(input.name());
        rows.add(
                0,
                reader.getColumns().stream().map(Column::getName).map(decoded).toList());
        List<DoubleFunction<String>> shown = reader.getColumns().stream()
                .map(column -> SasValues.shown(column.getFormat().getName()))
                .toList();
        int read = 0;
        for (int number = 1; number <= file.getRowCount(); number++) {
            Object[] values = reader.readNext();
            // A row that was deleted in place is still numbered.
            if (values != null) {
                rows.add(
                        number,
                        IntStream.range(0, values.length)
                                .mapToObj(k -> values[k] instanceof Number figure
                                        ? shown.get(k).apply(figure.doubleValue())
                                        : decoded.apply(Objects.toString(values[k], "")))
                                .toList());
                read++;
            }
        }
        if (read < file.getRowCount() - subheaders.deletedRows()) {
            throw new IOException("rows are missing");
        }
        return rows.list();
    }
}
