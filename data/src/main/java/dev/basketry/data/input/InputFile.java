package dev.basketry.data.input;

import com.google.common.hash.Hashing;
import dev.basketry.core.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** The whole of one file that a user named, read once. */
public final class InputFile {
    /** The name of a source that was piped in. */
    public static final String PIPED = "standard input";

    /** The encoding of text that is not Unicode, unless the user names another. */
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");
    /** Byte-order marks, and the end-of-file mark of old DOS programs. */
    private static final Pattern MARKS = Pattern.compile("[\\uFEFF\\u001A]");

    private static final Pattern LINE_END = Pattern.compile("\r\r\n|\r\n?");

    private final String name;
    private final byte[] bytes;
    private final boolean frame;

    /** Where a file's bytes come from. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    public InputFile(String name, byte[] bytes) {
        this(name, bytes.clone(), false);
    }

    private InputFile(String name, byte[] bytes, boolean frame) {
        this.name = name;
        this.bytes = bytes;
        this.frame = frame;
    }

    /** Reads a file, and refuses one that is larger than the limit. */
    public static InputFile read(String name, Opener source, int maxBytes) {
        Place place = Place.file(name);
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw place.refusal(
                        "it is larger than the limit of " + (maxBytes >> 20) + " MB",
                        "Check that this is the right file.");
            }
            return new InputFile(name, bytes, false);
        } catch (NoSuchFileException e) {
            throw place.refusal(
                    "there is no such file",
                    "Check the path, which starts from " + Path.of("").toAbsolutePath() + ".");
        } catch (IOException e) {
            throw place.refusal("it cannot be read (" + FileErrors.cause(e) + ")", "Check its path and permissions.");
        }
    }

    /** The same file, with its rows counted from the first below the header, and not by lines. */
    public InputFile asDataFrame() {
        return new InputFile(name, bytes, true);
    }

    public boolean isDataFrame() {
        return frame;
    }

    /** The name to show in messages. */
    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public int size() {
        return bytes.length;
    }

    /** The first bytes, which tell what kind of file it is. */
    public byte[] start(int count) {
        return Arrays.copyOf(bytes, Math.min(count, bytes.length));
    }

    public String sha256() {
        return Hashing.sha256().hashBytes(bytes).toString();
    }

    /** The text, with every line ended by a line feed. */
    public String text() {
        return text(Optional.empty(), "Save it as plain text, in UTF-8.");
    }

    /** The same, in an encoding that the user may have named. */
    public String text(Optional<Charset> named, CharSequence remedy) {
        // A guess among code pages is only offered: from a few names, the detector takes "Größe" for Greek.
        Charset encoding = named.orElseGet(() -> Optional.of(likelyEncoding())
                .filter(InputFile::isUnicode)
                .map(Charset::forName)
                .orElse(WESTERN));
        return decoded(encoding)
                .filter(text -> !BINARY.matcher(text).find())
                .map(text ->
                        LINE_END.matcher(MARKS.matcher(text).replaceAll("")).replaceAll("\n"))
                .orElseThrow(() -> Place.file(name)
                        .refusal(
                                "it is not a text file"
                                        + named.map(given -> " in the encoding " + given.name())
                                                .orElse(", or its encoding is not a usual one"),
                                remedy));
    }

    private Optional<String> decoded(Charset encoding) {
        try {
            return Optional.of(
                    encoding.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** The name of the encoding that its bytes suggest. */
    public String likelyEncoding() {
        // Stored studies may be UTF-16 with no mark, which the detector does not know.
        if (bytes.length > 1 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
        }
        try {
            return Objects.requireNonNullElse(
                    UniversalDetector.detectCharset(new ByteArrayInputStream(bytes)), WESTERN.name());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean isUnicode(String encoding) {
        return encoding.startsWith("UTF-");
    }
}
