package dev.basketry.server.stdio;

import dev.basketry.core.Place;
import dev.basketry.server.wire.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Cuts a stream into lines. One that is too long is passed over without being kept. */
final class Lines {
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;

    Lines(InputStream in) {
        this.in = in;
    }

    /** Waits until there is more to read, or the stream has ended. */
    boolean hasNext() throws IOException {
        if (start == end) {
            start = 0;
            end = Math.max(0, in.read(buffer));
        }
        return start < end;
    }

    /** The next line, unless it is blank. */
    Optional<byte[]> next() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long length = 0;
        boolean blank = true;
        boolean ended = false;
        while (!ended && hasNext()) {
            int stop = start;
            while (stop < end && buffer[stop] != '\n') {
                blank &= Character.isWhitespace(buffer[stop++]);
            }
            length += stop - start;
            if (length <= Message.MAX_BYTES) {
                line.write(buffer, start, stop - start);
            }
            ended = stop < end;
            start = ended ? stop + 1 : stop;
        }
        if (length > Message.MAX_BYTES) {
            throw Place.NOWHERE.refusal(
                    "the request is longer than the limit of " + (Message.MAX_BYTES >> 20) + " MB",
                    "Check that it holds the right files.");
        }
        return blank ? Optional.empty() : Optional.of(line.toByteArray());
    }
}
