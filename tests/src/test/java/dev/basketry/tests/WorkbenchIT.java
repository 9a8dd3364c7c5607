package dev.basketry.tests;

import static dev.basketry.tests.Screen.byId;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;

/** Users' whole jobs in a real browser. The figures on the screen are held to the command's. */
class WorkbenchIT extends InBrowsers {
    @Test
    void beliefsAndTheRulesOfASearchAreEditedInTheForm() throws Exception {
        serve();
        screen.press("For a protocol");
        screen.press("Add a belief");
        screen.type("key:beliefs/2/rates/Colon", "Beta(2, 8)");
        screen.type("key:calibration/alpha/Colon", "0.05");
        screen.assertShows(command("compare", "--by-scenario"));
        assertThat(screen.yaml())
                .contains(
                        "rates: {Colon: {beta: [2, 8]}, others: 0.35}",
                        "alpha: {Colon: 0.05, Thymus: 0.15, others: 0.1}");
        screen.click(byId("task:size"));
        screen.awaitFigures();
        assertThat(screen.text("article")).contains("limited by Colon");
        screen.press("Adopt");
        assertThat(screen.yaml()).contains("size: {Thymus: 12, others: 18}", "looks: {Thymus: [6], others: [8]}");
        screen.click(byId("task:plan"));
        screen.type("key:sensitivity/size_factors", "0.5, [1, 1, 2]");
        screen.until("document.querySelector('article')?.textContent.includes('Baskets of 18, 18, 24 patients')");
        assertThat(screen.yaml()).contains("size_factors: [0.5, [1, 1, 2]]");
    }

    @Test
    void aLabelFollowsItsMethodAndALookIsSettledByTypedCounts() throws Exception {
        serve();
        screen.press("With an early look");
        screen.choose("method:1:id", "prune-pool");
        screen.assertShows(command("compare", "--by-scenario"));
        assertThat(screen.yaml()).contains("prune-pool: {id: prune-pool}").doesNotContain("Local-PP");

        screen.click(byId("task:analyze"));
        for (int k = 0; k < 4; k++) {
            screen.type("count:" + k + ":n", k == 3 ? "15" : "24");
            screen.type("count:" + k + ":responses", "4");
        }
        screen.choose("count:3:status", "open");
        screen.type("count:3:responses_at_12", "1");
        screen.until("document.querySelector('article.current')?.textContent.includes('stops D for futility')");
    }

    @Test
    void adviceToUseTheExactEngineComesWithItsEdit() throws Exception {
        serve(Files.writeString(folder.resolve("six.yaml"), """
                baskets: 6
                size: [25, 22, 20, 16, 12, 10]
                null_rate: 0.15
                engine: {trials: 200}
                scenarios: {none: 0.15}
                sensitivity: {priors: [], null_shifts: [], size_factors: []}
                methods: {My-PP: {id: local-pp-geb, cutoff: 0.9}}
                """));
        screen.click(byId("task:plan"));
        screen.until("(document.querySelector('#run')?.click(), document.querySelector('button.edit'))");
        screen.click("button.edit");

        assertThat(screen.value("key:engine/id")).isEqualTo("exact");
        screen.until(
                "(document.querySelector('#run')?.click(), document.querySelector('.stage')?.textContent.includes('of My-PP'))");
        screen.click("#stop");
        assertThat(screen.text(".panel")).contains("stopped");
    }

    @Test
    void aTrialIsPutInCalendarTimeAndFollowedToADataCutoff() throws Exception {
        serve();
        screen.press("With an early look");
        screen.click(byId("task:timeline"));
        screen.press("Add it");
        screen.type("key:accrual/per_month/B", "0");
        screen.until("document.querySelector('.refused')?.textContent.includes('never end')");
        screen.type("key:accrual/per_month/B", "0.4");
        screen.type("key:accrual/max_months", "24");
        screen.click("[aria-label='Remove D']");
        screen.assertShows(command("timeline"));
        assertThat(screen.yaml()).contains("per_month: {B: 0.4, others: 1.5}");

        browser.open("about:blank"); // or the page would go on asking for this server
        server.close();
        serve(Files.copy(Basketry.example("timeline.yaml"), folder.resolve("timeline.yaml")));
        screen.click(byId("task:analyze"));
        screen.giveFile("data-file", Basketry.example("timeline-patients.csv"));
        screen.type("option:data-cutoff", "31 Jan 2026");
        screen.assertShows(Basketry.run(
                "analyze",
                Basketry.example("timeline-patients.csv"),
                "--study",
                Basketry.example("timeline.yaml"),
                "--data-cutoff",
                "2026-01-31"));
    }

    @Test
    void fromATemplateToAProtocolAndItsAnalysis() throws Exception {
        serve();
        screen.press("With an early look");
        screen.type("basket:0", "<b>Lung</b>");
        screen.click("[aria-label='Remove D']");
        screen.type("key:size/B", "20");
        screen.type("key:null_rate/C", "0.2");
        screen.press("List scenarios");
        screen.press("Add a scenario");
        screen.type("key:scenarios/S3/C", "0.15");
        screen.type("method:1", "Mine");
        screen.pick("key:methods", "jsd");
        screen.assertShows(command("compare", "--by-scenario"));
        assertThat(screen.yaml())
                .contains(
                        "size: {B: 20, others: 24} # the most patients",
                        "S3: {C: 0.15, others: 0.4}\n",
                        "Mine: {id: local-pp-peb");
        assertThat(screen.text("article thead")).contains("<b>Lung</b>");

        screen.click(byId("task:tune"));
        screen.press("Add it");
        screen.type("key:tune/bwer_max", "0.15");
        screen.assertShows(command("tune"));
        String best = command("tune", "--format", "json")
                .json()
                .at("/best/parameters/a")
                .asText();
        screen.press("Adopt");
        assertThat(Double.valueOf(screen.value("key:methods/Mine/a"))).isEqualTo(Double.valueOf(best));

        screen.click(byId("task:size"));
        screen.press("Add it");
        screen.type("key:sample_size/to", "26");
        screen.assertShows(command("size"));
        screen.until(
                "(document.querySelector('basketry-chart').scrollIntoView(), document.querySelector('basketry-chart svg'))");
        screen.clickOn("[...document.querySelectorAll('basketry-chart [data-adoption]')].at(-1)");
        assertThat(screen.yaml()).contains("size: {B: 22, others: 26}");

        screen.click(byId("task:plan"));
        screen.assertShows(command("plan"));
        screen.click("#export");
        screen.press("two-stage-plan.docx");
        screen.press("two-stage-plan.xlsx");
        screen.press("two-stage-plan.json");
        assertThat(downloaded("two-stage-plan.json"))
                .hasContent(command("plan", "--format", "json").out());
        try (XWPFDocument word = new XWPFDocument(Files.newInputStream(downloaded("two-stage-plan.docx")));
                XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(downloaded("two-stage-plan.xlsx")))) {
            assertThat(word.getTableArray(0).getText()).contains("<b>Lung</b>");
            assertThat(workbook.getSheet("cutoffs").getRow(1).getCell(1)).hasToString("<b>Lung</b>");
        }

        screen.click(byId("task:analyze"));
        screen.paste("count:0:n", "26\t9\n22\t3\n26\t8\n");
        screen.type("count:1:responses", "6");
        Path study = Files.writeString(folder.resolve("made.yaml"), screen.yaml());
        screen.assertShows(Basketry.pipe(
                "basket,n,responses\n<b>Lung</b>,26,9\nB,22,6\nC,26,8\n".getBytes(UTF_8),
                "analyze",
                "-",
                "--study",
                study));
    }

    @Test
    void aSliderMovesTheFiguresBesideThePinnedOnesAndUndoTakesItBack() throws Exception {
        serve(Basketry.example("start.yaml"));
        List<String> before = screen.rows();
        screen.click("#pin");
        screen.focus("key:methods/Local-PP/a:slider");
        browser.press(Browser.Key.END);
        assertThat(screen.value("key:methods/Local-PP/a")).isEqualTo("2");
        screen.assertShows(command("compare", "--by-scenario"));
        assertThat(screen.text(".lead small")).contains("was " + before.get(1).split(" ", -1)[4]);
        assertThat(browser.texts(".lead svg text")).contains("Local-PP", "Local-PP (pinned)");
        browser.press('z', true);
        assertThat(screen.rows()).isEqualTo(before);
        assertThat(screen.yaml()).isEqualTo(Files.readString(Basketry.example("start.yaml")));
    }

    @Test
    void badInputShowsAtItsFieldAndOldFiguresAreMarked() throws Exception {
        serve(Basketry.example("start.yaml"));
        screen.awaitFigures();
        screen.type("key:null_rate", "0,15");
        screen.type("key:methods/JSD/tau", "7");
        assertThat(screen.text(byId("key:methods/JSD/tau:problems"))).contains("7 is out of range");
        assertThat(screen.text(byId("key:null_rate:problems"))).contains("decimal point");
        assertThat(screen.text(".badge")).isEqualTo("Out of date");
        screen.await("#export:disabled");
        screen.click(byId("editor:yaml"));
        screen.type("yaml", "baskets: [A\nsize: 3\n");
        screen.await(".gutter .at-fault");
        screen.click(byId("editor:form"));
        screen.press("Mend the YAML");
        assertThat(screen.value("yaml")).isEqualTo("baskets: [A\nsize: 3\n");
    }

    @Test
    void longWorkWaitsForAClickShowsProgressAndStops() throws Exception {
        serve(Basketry.example("start.yaml"));
        screen.awaitFigures();
        screen.type("key:engine/trials", "100000000");
        screen.choose("key:engine/id", "simulation");
        screen.await("#run");
        assertThat(screen.text(".panel")).contains("long work", "simulated");
        screen.click("#run");
        screen.until("document.querySelector('.stage')?.textContent.includes('left')");
        screen.click("#stop");
        assertThat(screen.text(".panel")).contains("stopped");
        screen.await("article.stale");
    }

    @Test
    void aListingIsShownAsItWasReadAndCanBeCorrected() throws Exception {
        serve(Basketry.example("start.yaml"));
        screen.click(byId("task:analyze"));
        screen.giveFile("data-file", Basketry.example("start-adrs.csv"));
        screen.await(".refused");
        screen.pick("add-option", "basket-column");
        screen.type("option:basket-column", "COHORT");
        screen.type("option:where", "PARAMCD=CBOR\nFASFL=Y");
        screen.pick("add-option", "status");
        screen.type("option:status", "Colon=stopped\nLung=complete");
        screen.assertShows(Basketry.run(
                "analyze",
                Basketry.example("start-adrs.csv"),
                "--study",
                Basketry.example("start.yaml"),
                "--basket-column",
                "COHORT",
                "--where",
                "PARAMCD=CBOR",
                "--where",
                "FASFL=Y",
                "--status",
                "Colon=stopped",
                "--status",
                "Lung=complete"));
        assertThat(screen.text(".reading")).contains("COHORT");
        screen.click("#export");
        assertThat(screen.text("#exports pre"))
                .contains(
                        "basketry analyze start-adrs.csv --study start.yaml",
                        "where = c(\"PARAMCD=CBOR\", \"FASFL=Y\")");
        browser.press(Browser.Key.ESCAPE);
        screen.press("PNG");
        screen.press("SVG");
        assertThat(javax.imageio.ImageIO.read(
                                downloaded("start-analyze-forest-plot.png").toFile())
                        .getWidth())
                .isGreaterThan(2000);
        assertThat(downloaded("start-analyze-forest-plot.svg")).content().contains("<svg", "Lung");
    }

    @Test
    void aColleaguesResultOrReportOpens() throws Exception {
        Path sent = folder.resolve("sent");
        Basketry.Run analysis = Basketry.run(
                "analyze",
                Basketry.example("start-final.csv"),
                "--study",
                Basketry.example("start.yaml"),
                "--out",
                sent);
        serve();
        screen.giveFile("study-file", sent.resolve("report.html"));
        screen.assertShows(analysis);
        Path old =
                Basketry.ROOT.resolve("tests/src/test/resources/dev/basketry/tests/stored/1/ten-baskets/result.json");
        screen.click("#open");
        screen.giveFile("study-file", old);
        screen.await(byId("basket:9"));
        assertThat((Object) command("compare", "--format", "json").json().get("methods"))
                .isEqualTo(
                        Basketry.run("compare", old, "--format", "json").json().get("methods"));
    }

    @Test
    void theReportAndTheDraftThatAReleaseStoredOpen() throws Exception {
        Path stored = CompatibilityTest.RELEASES.resolve("1.1");
        serve();
        browser.evaluate("localStorage.setItem('basketry-draft:', "
                + new ObjectMapper().writeValueAsString(Files.readString(stored.resolve("draft.json"))) + ")");
        browser.open("about:blank");
        browser.open(server.address());
        screen.press("Stored by version 1.1");
        screen.awaitFigures();
        assertThat(screen.yaml()).isEqualTo(Files.readString(stored.resolve("study.yaml")));
        assertThat(screen.text("body")).contains("Unpin");
        screen.click("#open");
        screen.giveFile("study-file", stored.resolve("report.html"));
        screen.until("document.getElementById('count:2:responses')?.value === '1'");
        assertThat(screen.yaml()).isEqualTo(Files.readString(stored.resolve("study.yaml")));
    }

    @Test
    void everyExampleSurvivesARoundTripThroughTheForm() throws Exception {
        serve();
        try (Stream<Path> files = Files.list(Basketry.example(""))) {
            for (Path example :
                    files.filter(file -> file.toString().endsWith(".yaml")).toList()) {
                screen.giveFile("study-file", example);
                screen.until("document.querySelector('.file')?.textContent.trim() === '" + example.getFileName() + "'");
                // Every field is typed again, and a basket comes and goes.
                browser.evaluate("""
        (async () => {
          for (const field of document.querySelectorAll('.study input[type=text]')) {
            if (field.value) await field.dispatchEvent(new Event('input'));
          }
        })()""");
                screen.press("Add a basket");
                screen.until("document.activeElement.id.startsWith('basket:')");
                screen.click(".baskets tbody tr:last-child .remove");
                String yaml = screen.yaml();
                assertThat(comments(yaml)).isEqualTo(comments(Files.readString(example)));
                assertThat(echo(yaml)).as("%s", example).isEqualTo(echo(Files.readString(example)));
                screen.click("#open");
            }
        }
    }

    @Test
    void nothingIsLostToAReloadARestartOrAChangeOnDisk() throws Exception {
        Path study = Files.copy(Basketry.example("start.yaml"), folder.resolve("trial.yaml"));
        serve(study);
        screen.type("key:size/Lung", "26");
        browser.open(server.origin + "/index.html");
        assertThat(screen.value("key:size/Lung")).isEqualTo("26");

        server.close();
        screen.type("key:size/Lung", "27");
        assertThat(screen.text(".banner")).contains("does not answer");
        server = new Served(folder, server.port, study);
        screen.until("document.querySelector('.banner')?.textContent.includes('printed')");
        browser.evaluate("location.hash = 'token=" + server.token + "'");
        screen.assertShows(command("compare", "--by-scenario"));
        assertThat(screen.value("key:size/Lung")).isEqualTo("27");

        Files.writeString(study, "# A colleague's.\n");
        screen.click("#save");
        screen.press("Cancel");
        assertThat(study).hasContent("# A colleague's.");
        screen.click("#save");
        screen.press("Write over it");
        screen.until("document.querySelector('.toast')?.textContent.includes('Saved')");
        assertThat(study).hasContent(screen.yaml());
    }

    @Test
    void aPluginAppearsWithItsForm() throws Exception {
        Path plugins = folder.resolve("plugins");
        new PluginJars(folder, System.getProperty("java.class.path"))
                .jar(
                        plugins.resolve("own.jar"),
                        PluginJars.method(
                                "own",
                                "own",
                                "double w = context.get(W); return PowerPrior.pairwise(context, (i, j) -> w);",
                                """
                        static final Parameter<Double> W = Parameter.number("share", "How much to borrow.").atLeast(0).atMost(1).orElse(0.5);
                        public Descriptor descriptor() { return Descriptor.of("own", "My own").with(W); }"""));
        serve(Basketry.example("start.yaml"), "--plugins", plugins);
        screen.pick("key:methods", "own");
        screen.type("key:methods/own/share", "0.1");
        assertThat(screen.text(byId("key:methods/own"))).contains("How much to borrow. Default: 0.5.");
        screen.await(byId("key:methods/own/share:slider"));
        Path study = Files.writeString(folder.resolve("own.yaml"), screen.yaml());
        try (Launched command =
                new Launched(folder, Map.of(), "compare", study, "--by-scenario", "--plugins", plugins)) {
            screen.assertShows(command.finish());
        }
    }
}
