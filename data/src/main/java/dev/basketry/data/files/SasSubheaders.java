package dev.basketry.data.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** The blocks that describe a SAS data set, for the two of them that the library misreads. */
final class SasSubheaders {
    private static final int PAGE_TYPE = 0xFFFF8F00;
    private static final int DATA_PAGE = 0x100;
    private static final long COLUMN_TEXT = -3;
    private static final int ROW_SIZE = 0xF7F7F7F7;
    private static final int WORD_OF_DELETED_ROWS = 7;

    /** Its length leaves out the signature, which is its first word. */
    private record Subheader(int start, int length) {}

    private final ByteBuffer file;
    private final int word;
    private final List<Subheader> all = new ArrayList<>();

    SasSubheaders(byte[] bytes) {
        file = ByteBuffer.wrap(bytes).order(bytes[37] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        word = bytes[32] == '3' ? Long.BYTES : Integer.BYTES;
        int lengths = bytes[35] == '3' ? 200 : 196;
        int pageLength = file.getInt(lengths + 4);
        for (int page = file.getInt(lengths); pageLength > 0 && page <= bytes.length - pageLength; page += pageLength) {
            int type = file.getShort(page + 4 * word) & PAGE_TYPE;
            int blocks = type == DATA_PAGE || type < 0 ? 0 : file.getShort(page + 4 * word + 4);
            for (int k = 0; k < blocks; k++) {
                int pointer = page + 4 * word + 8 + 3 * word * k;
                long length = number(pointer + word) - word;
                if (length > 0 && length <= Short.MAX_VALUE) {
                    all.add(new Subheader(page + (int) number(pointer), (int) length));
                }
            }
        }
    }

    private long number(int at) {
        return word == Long.BYTES ? file.getLong(at) : file.getInt(at);
    }

    /**
     * A block of column names states a length that leaves out its last 12 bytes. SAS pads those, but ReadStat, which
     * writes for R and Python, fills them, and the library would lose the last columns. So each block gets its full length.
     */
    byte[] withWholeTexts() {
        all.stream()
                .filter(block -> number(block.start()) == COLUMN_TEXT)
                .forEach(block -> file.putShort(block.start() + word, (short) block.length()));
        return file.array();
    }

    /** The library reads the next word, which tells of compression. */
    long deletedRows() {
        return all.stream()
                .filter(block -> file.getInt(block.start()) == ROW_SIZE
                        || file.getInt(block.start() + word - Integer.BYTES) == ROW_SIZE)
                .mapToLong(block -> number(block.start() + WORD_OF_DELETED_ROWS * word))
                .findFirst()
                .orElse(0);
    }
}
