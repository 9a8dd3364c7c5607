package dev.basketry.tests;

import static dev.basketry.tests.Screen.byId;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The form changes what was asked, and nothing else. */
class WorkbenchFormIT extends InBrowsers {
    private static final String STUDY = """
            baskets: 5
            size: 12 # each
            null_rate: 0.15
            target_rate: 0.4
            no_go: 0.1 # agreed
            design: {id: futility, looks: [6], stop_at_most: [0]}
            calibration: {alpha: 0.1}
            scenarios:
              first: 0.15 # none
              second: 0.4 # all
            methods:
              Mine: {id: im, cutoff: 0.9}
            """;

    @Test
    void anEmptyFieldKeepsItsKeyItsCommentsAndItsNeighbours() throws Exception {
        Path file = Files.writeString(folder.resolve("trial.yaml"), STUDY);
        serve(file);
        screen.retype("key:scenarios/first", "0.2");
        screen.leave();
        assertThat(screen.yaml()).isEqualTo(STUDY.replace("first: 0.15", "first: 0.2"));

        screen.type("key:no_go", "");
        screen.type("key:scenarios/first", "");
        screen.await(byId("key:scenarios/first") + "[aria-invalid]");
        screen.type("key:scenarios/first", "0.15");
        screen.type("key:size", "");
        screen.await(byId("key:size") + "[aria-invalid]");
        assertThat(comments(screen.yaml())).isEqualTo(comments(STUDY));
        screen.type("key:size", "12");
        screen.type("key:no_go", "0.1");
        assertThat(screen.yaml()).isEqualTo(STUDY);

        screen.doubleClick("[aria-label='Remove B2']");
        assertThat(screen.yaml()).contains("baskets: [B1, B3, B4, B5]");

        // On its way, the name is blank and then another basket's.
        screen.type("key:size/B3", "10");
        screen.retype("basket:0", "B3a");
        screen.retype("method:0", "Theirs");
        browser.press('s', true);
        screen.awaitText(".toast", "Saved");
        assertThat(file)
                .content()
                .contains("baskets: [B3a, B3, B4, B5]", "size: {B3: 10, others: 12} # each", "Theirs: {id: im");

        screen.choose("method:0:id", "pooled");
        assertThat(screen.yaml()).contains("Theirs: {id: pooled, cutoff: 0.9}");
        String before = screen.yaml();
        screen.focus("key:design/id");
        for (Browser.Key key : List.of(Browser.Key.UP, Browser.Key.UP, Browser.Key.DOWN, Browser.Key.DOWN)) {
            browser.press(key);
            assertThat(screen.has(byId("key:design/looks")))
                    .isEqualTo(!screen.value("key:design/id").equals("fixed"));
        }
        assertThat(screen.yaml()).isEqualTo(before);
    }

    @Test
    void valuesAndReferencesStayWithTheirBaskets() throws Exception {
        serve();
        screen.press("For a protocol");
        screen.click("[aria-label='Remove Lung']");
        screen.press("Add a basket");
        screen.type("basket:1", "Rare");
        assertThat(screen.yaml())
                .contains(
                        "baskets: [Colon, Rare, B3]",
                        "size_factors: [0.8, {Rare: 0.75, others: 1}]",
                        "[0.25, 0.5, {Rare: 1, others: 0.25}, {Rare: 1, others: 0.5}]",
                        "fixed: [Rare]");

        screen.paste("basket:0", "Size\tBasket\n30\tOvary\n31\tSkin\n");
        assertThat(screen.yaml())
                .contains(
                        "baskets: [Ovary, Skin, Rare, B3]",
                        "size: {Ovary: 30, Skin: 31, Rare: 12, others: 24}",
                        "fixed: [Rare]");

        open("""
                baskets: [A, B, C]
                size: [10, 12, 14]
                null_rate: 0.1
                target_rate: 0.4
                calibration: {alpha: 0.1, scenarios: [only B, all but C]}
                accrual: {per_month: 1}
                methods: {IM: im}
                """);
        screen.type("basket:1", "Colon");
        screen.focus("basket:2:handle");
        browser.press(Browser.Key.UP);
        browser.press(Browser.Key.UP);
        screen.pick("add-column", "0");
        screen.type("key:prior/A", "1, 2");
        screen.click("[aria-label='Fewest responses, by basket']");
        screen.type("key:min_responses/A", "3");
        screen.type("key:accrual/opens/Colon", "6");
        screen.assertShows(command("compare", "--by-scenario"));
        assertThat(screen.yaml()).contains("scenarios: [only Colon, all but C]", "size: {C: 14, A: 10, Colon: 12}");
        assertThat(echo(screen.yaml()))
                .containsEntry("prior", List.of(List.of(0.1, 0.9), List.of(1.0, 2.0), List.of(0.1, 0.9)))
                .containsEntry("min_responses", List.of(1, 3, 1));

        screen.type("key:null_rate/Colon", "0.5");
        screen.click(".refused button.link");
        screen.until("document.activeElement.id === 'key:target_rate/Colon'");
        screen.type("key:null_rate/Colon", "15");
        screen.awaitText(".refused", "out of range");
        screen.click(".refused button.link");
        screen.until("document.activeElement.id === 'key:null_rate/Colon'");
    }

    @Test
    void twelveCohortsArePastedIntoABlankStudy() throws Exception {
        serve();
        screen.press("A blank study");
        screen.await(byId("key:null_rate") + "[aria-invalid]");
        StringBuilder sheet = new StringBuilder("Cohort\tp0\tN\tTarget rate\tSite\r\n");
        for (int k = 1; k <= 12; k++) {
            sheet.append("Tumour type number %s\t%s%%\t%s\t0.5\tx\r\n".formatted(k, 5 + k, 10 + k));
        }
        screen.paste("basket:0", sheet.toString());
        assertThat(screen.text(".toast")).contains("no column for Site");
        screen.paste("key:size/Tumour%20type%20number%2011", "30\t0.2\n31\t0.25\n");
        assertThat(command("compare").out().replaceAll(" +", " "))
                .contains(screen.rows().get(0));
        assertThat(echo(screen.yaml()))
                .containsEntry("size", List.of(11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 30, 31))
                .containsEntry(
                        "null_rate", List.of(0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.2, 0.25));
        assertThat(browser.evaluate(
                                "[...document.querySelectorAll('.baskets input')].every(e => e.scrollWidth <= e.clientWidth)")
                        .asBoolean())
                .isTrue();

        String before = screen.yaml();
        screen.paste("key:size/Tumour%20type%20number%2012", "1\n2\n");
        assertThat(screen.text(".toast")).contains("too many rows");
        assertThat(screen.yaml()).isEqualTo(before);

        String width = "document.querySelector('.study').offsetWidth";
        int narrow = browser.evaluate(width).asInt();
        screen.focus("splitter");
        browser.press(Browser.Key.RIGHT);
        assertThat(browser.evaluate(width).asInt()).isEqualTo(narrow + 64);
    }
}
