package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The workbench as a user works it: by clicks and keys, reading what is on the screen. */
record Screen(Browser browser) {

    static String byId(String id) {
        return "[id='" + id + "']";
    }

    private static String js(Object value) throws IOException {
        return Browser.JSON.writeValueAsString(value);
    }

    /** Waits until an expression is true, and says what the page shows if it never is. */
    void until(String condition) throws IOException {
        JsonNode met = browser.evaluate("""
                new Promise(done => {
                  const end = Date.now() + %s;
                  const look = () => (%s) ? done(true) : Date.now() > end ? done(document.body.innerText) : setTimeout(look, 4);
                  look();
                })""".formatted(1000 * Integer.getInteger("basketry.patience", 90), condition));
        assertThat(met.asText()).as(condition).isEqualTo("true");
    }

    void await(String selector) throws IOException {
        until("document.querySelector(" + js(selector) + ")");
    }

    void awaitFigures() throws IOException {
        await("article.current");
    }

    /** Clicks with the mouse, so that anything which covers the element takes the click. */
    void click(String selector) throws IOException {
        await(selector);
        clickOn("document.querySelector(" + js(selector) + ")");
    }

    void press(String words) throws IOException {
        String button =
                "[...document.querySelectorAll('button, summary')].find(b => b.checkVisibility() && b.textContent.trim().startsWith("
                        + js(words) + "))";
        until(button);
        clickOn(button);
    }

    void clickOn(String element) throws IOException {
        clickOn(element, 1);
    }

    void doubleClick(String selector) throws IOException {
        await(selector);
        clickOn("document.querySelector(" + js(selector) + ")", 2);
    }

    private void clickOn(String element, int times) throws IOException {
        JsonNode box = browser.evaluate(
                "(e => (e.scrollIntoView({block: 'center', inline: 'center'}), e.getBoundingClientRect().toJSON()))("
                        + element + ")");
        browser.click(
                box.get("x").asDouble() + box.get("width").asDouble() / 2,
                box.get("y").asDouble() + box.get("height").asDouble() / 2,
                times);
    }

    private String element(String id) throws IOException {
        await("[id=" + js(id) + "]");
        return "document.getElementById(" + js(id) + ")";
    }

    /** Puts the cursor in a field, with all its text selected. */
    void focus(String id) throws IOException {
        browser.evaluate("(e => { e.closest('details')?.setAttribute('open', ''); e.focus(); e.select?.(); })("
                + element(id) + ")");
    }

    void leave() throws IOException {
        browser.evaluate("document.activeElement.blur()");
    }

    /** Replaces a field's text at a stroke, and leaves it. */
    void type(String id, String text) throws IOException {
        focus(id);
        browser.evaluate(
                "document.execCommand('" + (text.isEmpty() ? "delete" : "insertText") + "', false, " + js(text) + ")");
        leave();
    }

    /** Empties a field and types key by key. The cursor stays there. */
    void retype(String id, String text) throws IOException {
        focus(id);
        browser.press(Browser.Key.BACKSPACE);
        for (int k = 0; k < text.length(); k++) {
            browser.press(text.charAt(k), false);
        }
    }

    void choose(String id, String value) throws IOException {
        browser.evaluate("(e => { e.value = " + js(value)
                + "; e.dispatchEvent(new Event('change')); e.dispatchEvent(new Event('blur')); })(" + element(id)
                + ")");
    }

    /** From the list that a button opens. */
    void pick(String id, String value) throws IOException {
        click(byId(id));
        click(".menu:popover-open [value=" + js(value) + "]");
    }

    void giveFile(String id, Path file) throws IOException {
        browser.giveFile(element(id), file);
    }

    void paste(String id, String text) throws IOException {
        send(element(id), "paste", "clipboardData: {getData: () => " + js(text) + ", files: []}");
    }

    /** On the results, far from any field. */
    void drop(String name, String text) throws IOException {
        await(".results");
        send(
                "document.querySelector('.results')",
                "drop",
                "dataTransfer: {files: [new File([" + js(text) + "], " + js(name) + ")]}");
    }

    private void send(String element, String event, String fields) throws IOException {
        browser.evaluate(element + ".dispatchEvent(Object.assign(new Event('" + event
                + "', {bubbles: true, cancelable: true}), {" + fields + "}))");
    }

    /** Waits until some element holds these words. */
    void awaitText(String selector, String words) throws IOException {
        until("[...document.querySelectorAll(" + js(selector)
                + ")].some(e => e.textContent.replace(/\\s+/g, ' ').includes(" + js(words) + "))");
    }

    boolean has(String selector) throws IOException {
        return !browser.texts(selector).isEmpty();
    }

    String value(String id) throws IOException {
        return browser.evaluate(element(id) + ".value").asText();
    }

    String text(String selector) throws IOException {
        await(selector);
        return String.join("\n", browser.texts(selector))
                .replaceAll("\\s+", " ")
                .strip();
    }

    String yaml() throws IOException {
        await(".study");
        String editor = browser.evaluate("document.querySelector('.study [aria-current=true]').id")
                .asText();
        click(byId("editor:yaml"));
        String yaml = value("yaml");
        click(byId(editor));
        return yaml;
    }

    /** Each row of every table of the results, as its cells with one space between them. */
    List<String> rows() throws IOException {
        awaitFigures();
        return browser.evaluate(
                        "[...document.querySelectorAll('article :is(.lead > section, article > section) tbody tr')]"
                                + ".map(row => [...row.querySelectorAll('span')].map(cell => cell.textContent).join(' '))")
                .valueStream()
                .map(row -> row.asText().replaceAll("\\s+", " ").strip())
                .toList();
    }

    /** Holds every row on the screen to what a command prints. */
    void assertShows(Basketry.Run command) throws IOException {
        assertThat(command.status()).as(command.err()).isZero();
        assertThat(rows())
                .isNotEmpty()
                .isSubsetOf(command.unwrapped()
                        .lines()
                        .map(line -> line.replaceAll("\\s+", " ").strip())
                        .toList());
    }
}
