package dev.basketry.tasks.data.files;

import com.epam.parso.Column;
import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import dev.basketry.tasks.RefusedException;
import dev.basketry.tasks.data.DataOptions;
import dev.basketry.tasks.data.cells.CellValues;
import dev.basketry.tasks.data.table.DataTable;
import dev.basketry.tasks.data.table.Row;
import dev.basketry.tasks.input.InputFile;
import dev.basketry.tasks.input.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a SAS data set (sas7bdat), compressed or not. */
public final class SasDataSet {
    private static final byte[] SIGNATURE = HexFormat.of().parseHex("000000000000000000000000c2ea8160b31411cf");
    private static final int LONGEST_ROW = 1 << 20;
    private static final int PAGE_TYPE = 0xFFFF8F00;
    private static final int DATA_PAGE = 0x100;
    private static final long COLUMN_TEXT = -3;

    private SasDataSet() {}

    public static boolean isOne(InputFile input) {
        return Arrays.equals(input.start(SIGNATURE.length), SIGNATURE);
    }

    public static DataTable table(InputFile input, DataOptions options) {
        List<Row> rows;
        try {
            rows = rows(input, options);
        } catch (RefusedException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // The library meets damage with any exception, or asks for an array of whatever length it read.
            throw Place.file(input.name())
                    .refusal(
                            "it is a SAS data set that is damaged, cut short or encrypted",
                            "Copy it again as a binary file, or save it as .xpt or CSV.");
        }
        return DataTable.of(input.name(), rows, options);
    }

    private static List<Row> rows(InputFile input, DataOptions options) throws IOException {
        SasFileReader reader = new SasFileReaderImpl(
                new ByteArrayInputStream(withWholeTexts(input.bytes())),
                options.file().encoding().map(Charset::name).orElse(null),
                OutputDateType.JAVA_TEMPORAL);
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
        rows.add(0, reader.getColumns().stream().map(Column::getName).toList());
        int read = 0;
        for (int number = 1; number <= file.getRowCount(); number++) {
            Object[] values = reader.readNext();
            // A row that was deleted in place is still numbered.
            if (values != null) {
                rows.add(number, Stream.of(values).map(SasDataSet::text).toList());
                read++;
            }
        }
        if (read < file.getRowCount() - file.getDeletedRowCount()) {
            throw new IOException("rows are missing");
        }
        return rows.list();
    }

    /**
     * A block of column names states a length that leaves out its last 12 bytes. SAS pads those, but ReadStat, which
     * writes for R and Python, fills them, and the library would lose the last columns. So each block gets its full length.
     */
    private static byte[] withWholeTexts(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(bytes[37] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int word = bytes[32] == '3' ? Long.BYTES : Integer.BYTES;
        int lengths = bytes[35] == '3' ? 200 : 196;
        IntToLongFunction number = at -> word == Long.BYTES ? file.getLong(at) : file.getInt(at);
        int pageLength = file.getInt(lengths + 4);
        for (int page = file.getInt(lengths); pageLength > 0 && page <= bytes.length - pageLength; page += pageLength) {
            int type = file.getShort(page + 4 * word) & PAGE_TYPE;
            int blocks = type == DATA_PAGE || type < 0 ? 0 : file.getShort(page + 4 * word + 4);
            for (int k = 0; k < blocks; k++) {
                int pointer = page + 4 * word + 8 + 3 * word * k;
                int block = page + (int) number.applyAsLong(pointer);
                long length = number.applyAsLong(pointer + word) - word;
                if (length > 0 && length <= Short.MAX_VALUE && number.applyAsLong(block) == COLUMN_TEXT) {
                    file.putShort(block + word, (short) length);
                }
            }
        }
        return bytes;
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Double number) {
            return CellValues.text(number);
        }
        return value instanceof LocalDateTime time
                ? time.toLocalDate().toString()
                : Objects.toString(value, "").strip();
    }
}
