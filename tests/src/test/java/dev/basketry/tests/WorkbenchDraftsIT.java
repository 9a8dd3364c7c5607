package dev.basketry.tests;

import static dev.basketry.tests.Screen.byId;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Every study has a draft of its own, which nothing older replaces. */
class WorkbenchDraftsIT extends InBrowsers {
    private void awaitSize(String size) throws Exception {
        screen.until("document.getElementById('key:size/Lung')?.value === '" + size + "'");
    }

    @Test
    void anOlderTabNeverReplacesANewerEdit() throws Exception {
        serve(Basketry.example("start.yaml"));
        screen.type("key:size/Lung", "25");
        String older = browser.newTab();
        reload();
        awaitSize("25");
        screen.type("key:size/Lung", "26");
        String newer = browser.goToTab(older);
        screen.click(byId("task:plan"));
        awaitSize("26");

        // A tab is not told of its own writes, just as one that is asleep is not told of another's.
        browser.evaluate("Object.entries(localStorage).forEach(([key, draft]) => localStorage.setItem(key,"
                + " draft.replace('Lung: 26', 'Lung: 27').replace('revision\":\"', '$&newer')))");
        screen.click(byId("task:compare"));
        screen.type("key:title", "Mine");
        assertThat(screen.text(".toast")).contains("Another tab");
        browser.goToTab(newer);
        reload();
        awaitSize("27");
        screen.click("#open");
        assertThat(browser.texts(".drafts b")).hasSize(2).contains("Mine");
    }

    @Test
    void everyDraftIsKeptUntilItIsForgotten() throws Exception {
        Path study = Files.copy(Basketry.example("start.yaml"), folder.resolve("trial.yaml"));
        serve(study);
        screen.type("key:size/Lung", "25");
        screen.click("#open");
        screen.press("One analysis");
        screen.awaitText(".file", "single-stage.yaml");
        reload();
        screen.awaitText(".file", "single-stage.yaml");
        screen.click("#open");
        screen.click(".drafts li:last-child .card");
        awaitSize("25");

        String theirs = Files.readString(study) + "# A colleague's.\n";
        Files.writeString(study, theirs);
        screen.click("#save");
        screen.press("Open the one on disk");
        awaitSize("24");
        browser.press('z', true);
        assertThat(screen.yaml()).isEqualTo(theirs);
        screen.click("#open");
        screen.click(".drafts li:last-child .card");
        awaitSize("25");
        screen.click("#save");
        screen.press("Cancel");
        assertThat(study).hasContent(theirs);

        screen.click("#open");
        screen.press("Forget them");
        screen.press("Cancel");
        assertThat(screen.has(".drafts")).isTrue();
        screen.press("Forget them");
        screen.click("dialog button:last-child");
        screen.until("!document.querySelector('.drafts')");
        assertThat(browser.evaluate("Object.keys(localStorage)").toString()).doesNotContain("draft");
    }
}
