package dev.basketry.data.input;

import com.google.common.base.Utf8;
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

    /** No Western word has three accented letters in a row. Cyrillic, Greek and East Asian words do, if they are read so. */
    private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}\\p{Z}\\p{P}]{3}");
    /** What Windows saves in. From a few names, the detector's other answers are more often wrong than right. */
    private static final Pattern CODE_PAGE = Pattern.compile("WINDOWS-125[^2]|SHIFT_JIS|GB18030|BIG5|EUC-KR");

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
        return named.or(this::encoding)
                .flatMap(this::decoded)
                .filter(text -> !BINARY.matcher(text).find())
                .map(text ->
                        LINE_END.matcher(MARKS.matcher(text).replaceAll("")).replaceAll("\n"))
                .orElseThrow(() -> Place.file(name)
                        .refusal(
                                "it is not a text file"
                                        + named.map(given -> " in the encoding " + given.name())
                                                .orElse(", or its encoding cannot be told"),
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

    /** The encoding that its bytes show; empty if they do not. */
    public Optional<Charset> encoding() {
        String likely = likelyEncoding();
        if (!likely.startsWith("UTF-") && isWestern(bytes)) {
            return Optional.of(WESTERN);
        }
        return Optional.of(likely)
                .filter(name ->
                        name.startsWith("UTF-") || CODE_PAGE.matcher(name).matches())
                .map(Charset::forName);
    }

    /** Whether text that is not Unicode could be in a Western language. */
    public static boolean isWestern(byte[] text) {
        return !GARBLED.matcher(new String(text, WESTERN)).find();
    }

    private String likelyEncoding() {
        // Stored studies may be UTF-16 with no mark, which the detector does not know.
        if (bytes.length > 1 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
        }
        // The detector may take a short text in UTF-8 for another encoding.
        try {
            return Utf8.isWellFormed(bytes)
                    ? "UTF-8"
                    : Objects.requireNonNullElse(
                            UniversalDetector.detectCharset(new ByteArrayInputStream(bytes)), WESTERN.name());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
