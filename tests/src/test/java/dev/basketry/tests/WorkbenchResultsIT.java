package dev.basketry.tests;

import static dev.basketry.tests.Screen.byId;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A result is tied to the study that made it. */
class WorkbenchResultsIT extends InBrowsers {
    private static final String ADOPT = "article tbody tr:nth-child(%s) button.link";

    private long runs() {
        return browser.requests().stream()
                .filter(url -> url.endsWith("api/run"))
                .count();
    }

    @Test
    void anExportNamesTheEditedStudyAndAChartKeepsItsPins() throws Exception {
        serve(Basketry.example("start.yaml"));
        screen.awaitFigures();
        screen.click("#pin");
        screen.type("key:methods/Local-PP/a", "100");
        screen.type("key:methods/Local-PP/a", "2");
        assertThat(browser.evaluate("document.getElementById('key:methods/Local-PP/a:slider').max")
                        .asText())
                .isEqualTo("8");
        screen.type("method:1", "Renamed");
        screen.awaitText("article.current .lead tbody tr:has(small)", "Renamed");
        screen.press("SVG");
        screen.click("#export");
        screen.awaitText("#exports", "start-compare.docx");
        String study = screen.text("#exports dd:last-of-type");
        assertThat(study).matches("start-\\w{6}\\.yaml");
        assertThat(screen.text("#exports pre")).contains("basketry compare " + study, "read_study(\"" + study + "\")");
        screen.press(study);
        screen.assertShows(Basketry.run("compare", downloaded(study), "--by-scenario"));
        assertThat(downloaded("start-compare-power-against-error.svg"))
                .content()
                .contains("Local-PP (pinned)");
    }

    @Test
    void aSizeIsAdoptedFromTheTableThatWasSeen() throws Exception {
        serve();
        screen.press("For a protocol");
        screen.click(byId("task:size"));
        screen.awaitFigures();
        Object planned = echo(screen.yaml());
        assertThat(browser.evaluate(
                                "document.querySelector('article tbody button').getBoundingClientRect().right < innerWidth")
                        .asBoolean())
                .isTrue();
        screen.click(ADOPT.formatted(7));
        assertThat(screen.text(".toast")).contains("already");
        screen.click(ADOPT.formatted(1));
        assertThat(screen.yaml()).contains("size: {Thymus: 12, others: 18}", "looks: {Thymus: [6], others: [8]}");
        screen.type("key:title", "Another");
        screen.type("basket:0", "Renamed");
        screen.awaitFigures();
        screen.click(ADOPT.formatted(7));
        screen.type("basket:0", "Lung");
        screen.type("key:title", "Three tumour types, one of them rare");
        assertThat(echo(screen.yaml())).isEqualTo(planned);

        screen.type("key:null_rate", "7");
        screen.await(".refused");
        String before = screen.yaml();
        screen.click(ADOPT.formatted(2) + ":disabled");
        assertThat(screen.yaml()).isEqualTo(before);
    }

    @Test
    void aSweepIsSetUpInTheFormAndItsSmallestDesignAdopted() throws Exception {
        serve();
        screen.press("With an early look");
        screen.click("[aria-label='Remove D']");
        screen.click(byId("task:sweep"));
        screen.press("Add it");
        screen.type("key:calibration/bwer_max", "0.15");
        screen.pick("key:sweep/factors", "design.looks");
        screen.type("key:sweep/factors/design.looks", "6, 9");
        screen.type("method:1", "Mine");
        screen.type("key:sweep/power", "0.8");
        screen.awaitText("article.current .answer", "least expected size");
        var smallest = command("sweep", "--format", "json").json().get("smallest");
        screen.click(ADOPT.formatted(1));
        assertThat(screen.value("key:size"))
                .isEqualTo(String.valueOf(smallest.at("/values/size").asInt()));
        assertThat(screen.value("key:design/looks"))
                .isEqualTo(String.valueOf(smallest.at("/values/design.looks").asInt()));
        assertThat(screen.yaml()).contains("grids: {Mine:");
    }

    @Test
    void runsOutOfSightEndAndLongWorkIsNotRepeatedUnasked() throws Exception {
        String study = Files.readString(Basketry.example("timeline.yaml")).replaceAll("(?m)^engine:.*", "");
        serve(Files.writeString(folder.resolve("long.yaml"), study + "engine: {id: simulation, trials: 100000000}\n"));
        for (String task : List.of("compare", "plan", "timeline", "compare")) {
            screen.click(byId("task:" + task));
            screen.click("#run");
            screen.await(".stage");
        }
        open("{baskets: [New], size: 9, null_rate: 0.1, target_rate: 0.5, methods: {IM: {id: im, cutoff: 0.9}}}");
        screen.assertShows(command("compare", "--by-scenario"));

        // The page takes the next run for a long one.
        browser.evaluate("(real => { let jump = 0; performance.now = () => real() + jump; const ask = fetch;"
                + " window.fetch = (...args) => (jump += 5000, ask(...args)); })(performance.now.bind(performance))");
        screen.type("key:size", "10");
        screen.assertShows(command("compare", "--by-scenario"));
        long before = runs();
        screen.type("key:title", "A new title");
        for (int k = 0; k < 8; k++) {
            server.run(Served.comparison(screen.yaml(), "other")).forEach(line -> {});
        }
        assertThat(screen.text(".badge")).isEqualTo("Up to date");
        screen.click("#export");
        screen.awaitText("dialog", "no longer has");
        assertThat(runs()).isEqualTo(before);
    }
}
