package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A headless browser. Its profile, its log and what it downloads go to a folder of the test's. */
interface Browser extends AutoCloseable {
    ObjectMapper JSON = new ObjectMapper();
    int PATIENCE_IN_MINUTES = 5;

    /** Keys that type nothing, by WebDriver's codes and the older ones. */
    enum Key {
        BACKSPACE("Backspace", '\uE003', 8),
        ESCAPE("Escape", '\uE00C', 27),
        END("End", '\uE010', 35),
        UP("ArrowUp", '\uE013', 38),
        RIGHT("ArrowRight", '\uE014', 39),
        DOWN("ArrowDown", '\uE015', 40);

        final String word;
        final char code;
        final int older;

        Key(String word, char code, int older) {
            this.word = word;
            this.code = code;
            this.older = older;
        }
    }

    /** Empty where there is none of these programs, unless the build requires them. */
    static Optional<Path> find(String tests, String... programs) {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(programs).map(program -> Path.of(folder, program)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            String missing = tests + " need " + programs[0] + " on the PATH";
            assertThat(Boolean.getBoolean("basketry.requirePrograms"))
                    .withFailMessage(missing)
                    .isFalse();
            System.out.println("Skipped: " + missing + ".");
        }
        return found;
    }

    /** Loads a page, and forgets what earlier ones did. */
    void open(String address) throws IOException;

    /** The value of an expression in the page. */
    JsonNode evaluate(String expression) throws IOException;

    void resize(int width, int height) throws IOException;

    void click(double x, double y, int times) throws IOException;

    void press(Key key) throws IOException;

    void press(char letter, boolean control) throws IOException;

    void giveFile(String element, Path file) throws IOException;

    /** Opens a tab and goes to it. Gives the one that it left. */
    String newTab() throws IOException;

    /** Gives the one that it left. */
    String goToTab(String tab) throws IOException;

    /** Every address that the page has asked for. */
    List<String> requests();

    /** All that reached the console, with uncaught errors. */
    List<JsonNode> complaints();

    /** The text of each element that a selector finds. */
    default List<String> texts(String selector) throws IOException {
        return evaluate("[...document.querySelectorAll(" + JSON.writeValueAsString(selector)
                        + ")].map(e => e.textContent)")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    @Override
    void close() throws IOException;
}
