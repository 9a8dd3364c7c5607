package dev.basketry.runner.work;

import dev.basketry.engine.work.Tally;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * One tally as bytes: a line of text that says exactly which chunk it is, the keys and sums at full precision, and a
 * checksum of both. A file that is cut short, damaged, or meant for another chunk reads as no chunk at all.
 */
final class ChunkFile {
    /** The version of this format, and of the folder's layout. */
    static final int FORMAT = 1;

    private static final int ENTRY_BYTES = Long.BYTES + Double.BYTES;

    private ChunkFile() {}

    static byte[] encode(String identity, Tally tally) {
        byte[] header = header(identity);
        ByteBuffer bytes = ByteBuffer.allocate(header.length + ENTRY_BYTES * tally.size() + Integer.BYTES)
                .put(header);
        for (long key : tally.keys()) {
            bytes.putLong(key).putDouble(tally.get(key));
        }
        return bytes.putInt(checksum(bytes.array())).array();
    }

    static Optional<Tally> decode(String identity, byte[] file) {
        byte[] header = header(identity);
        int end = file.length - Integer.BYTES;
        if (end < header.length
                || (end - header.length) % ENTRY_BYTES != 0
                || !Arrays.equals(file, 0, header.length, header, 0, header.length)
                || ByteBuffer.wrap(file).getInt(end) != checksum(file)) {
            return Optional.empty();
        }
        Tally tally = new Tally();
        ByteBuffer entries = ByteBuffer.wrap(file, header.length, end - header.length);
        while (entries.hasRemaining()) {
            tally.add(entries.getLong(), entries.getDouble());
        }
        return Optional.of(tally);
    }

    private static byte[] header(String identity) {
        return ("basketry-chunk format " + FORMAT + " " + identity + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static int checksum(byte[] file) {
        CRC32 crc = new CRC32();
        crc.update(file, 0, file.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
