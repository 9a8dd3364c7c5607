package dev.basketry.report.drawing;

import com.google.common.base.Suppliers;
import java.awt.AWTError;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Measures and sets text with Java2D. The font that is shipped is Liberation Sans, whose letters are as wide as Arial's.
 * Only it decides a layout, so that a picture is the same on every machine. The machine's fonts set other scripts.
 */
final class Typeface {
    private static final float SIZE = 2048;
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);
    private static final Typeface REGULAR = new Typeface("LiberationSans-Regular.ttf", Font.PLAIN);
    private static final Typeface BOLD = new Typeface("LiberationSans-Bold.ttf", Font.BOLD);

    private final Optional<Font> shipped;
    private final Supplier<List<Font>> installed;
    private final Map<Integer, Double> widths = new ConcurrentHashMap<>();

    static Typeface of(boolean bold) {
        return bold ? BOLD : REGULAR;
    }

    private Typeface(String name, int style) {
        shipped = load(name);
        installed = Suppliers.memoize(() -> Stream.of(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames())
                .sorted(Comparator.comparing((String family) -> !family.startsWith("Noto Sans"))
                        .thenComparing(family -> !family.equals(Font.SANS_SERIF))
                        .thenComparing(Comparator.naturalOrder()))
                .map(family -> new Font(family, style, (int) SIZE))
                .toList());
    }

    /** None where the JDK's fonts do not start, as without fontconfig. Each JDK has its own way to say so. */
    private static Optional<Font> load(String name) {
        try (InputStream in = Typeface.class.getResourceAsStream("fonts/" + name)) {
            return Optional.of(Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(SIZE));
        } catch (IOException | FontFormatException | RuntimeException | LinkageError | InternalError | AWTError e) {
            return Optional.empty();
        }
    }

    /** Whether this Java can set text at all. If not, widths are estimates. */
    static boolean works() {
        return REGULAR.shipped.isPresent() && BOLD.shipped.isPresent();
    }

    /** In ems. */
    double width(String text) {
        return text.codePoints()
                .mapToDouble(character -> widths.computeIfAbsent(character, this::measure))
                .sum();
    }

    private double measure(int character) {
        return shipped.filter(font -> font.canDisplay(character))
                .map(font -> font.getStringBounds(Character.toString(character), SMOOTH)
                                .getWidth()
                        / SIZE)
                .orElseGet(() -> roomFor(character));
    }

    /** The reader's own font will draw it, so it gets what a wide letter of its script takes. */
    private static double roomFor(int character) {
        if (followsItsLetter(character)) {
            return 0;
        }
        return switch (Character.UnicodeScript.of(character)) {
            case LATIN, GREEK, CYRILLIC, ARABIC, THAI, LAO, ARMENIAN, GEORGIAN, DEVANAGARI -> 0.66;
            default -> character <= '~' ? 0.5 : character > Character.MAX_VALUE ? 1.3 : 1.03;
        };
    }

    private static boolean followsItsLetter(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK || type == Character.FORMAT;
    }

    private Optional<Font> fontFor(int character) {
        return shipped.filter(font -> font.canDisplay(character))
                .or(() -> installed.get().stream()
                        .filter(font -> font.canDisplay(character))
                        .findFirst());
    }

    /** Whether some font on this machine has each of its letters. */
    boolean canSet(String text) {
        return text.codePoints()
                .allMatch(character -> Character.getType(character) == Character.FORMAT
                        || fontFor(character).isPresent());
    }

    /** The outline of a line, one em high, within the room that the layout gave it. It starts at the origin if it fills that. */
    Shape outline(String text, double across) {
        AttributedString styled = new AttributedString(text);
        styled.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
        Font font = shipped.orElseThrow();
        for (int k = 0; k < text.length(); k = text.offsetByCodePoints(k, 1)) {
            int character = text.codePointAt(k);
            if (!followsItsLetter(character) || !font.canDisplay(character)) {
                font = fontFor(character).orElse(font);
            }
            styled.addAttribute(TextAttribute.FONT, font, k, k + Character.charCount(character));
        }
        TextLayout layout = new TextLayout(styled.getIterator(), SMOOTH);
        double room = width(text);
        double width = Math.min(room, layout.getAdvance() / SIZE);
        return layout.getOutline(new AffineTransform(
                width / Math.max(1, layout.getAdvance()), 0, 0, 1 / SIZE, across * (room - width), 0));
    }
}
