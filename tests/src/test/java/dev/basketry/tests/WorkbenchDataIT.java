package dev.basketry.tests;

import static dev.basketry.tests.Screen.byId;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A data file stays as it was, with the user's changes on top. */
class WorkbenchDataIT extends InBrowsers {
    private static final Path STUDY = Basketry.example("start.yaml");

    /** Colon's first 8 patients did not respond and its next 2 did. Lung has an empty response. */
    private static String listing() {
        StringBuilder csv = new StringBuilder("id,basket,response,enrolment order,FASFL\n");
        for (int k = 1; k <= 10; k++) {
            csv.append("c%s,Colon,%s,%s,Y\n".formatted(k, k > 8 ? "PR" : "PD", k));
            csv.append("l%s,Lung,%s,%s,Y\n".formatted(k, k == 10 ? "" : k % 2 == 0 ? "PR" : "PD", k));
        }
        return csv + "t1,Thyroid,PR,1,Y\nt2,Thyroid,PD,2,N\n";
    }

    @Test
    void whatWasInferredFollowsAChangedCount() throws Exception {
        serve(STUDY);
        screen.click(byId("task:analyze"));
        screen.paste("export", "basket\tn\tresponses\nLung\t24\t8\nColon\t8\t0\nThyroid\t14\t5\n");
        screen.awaitText(byId("count:1:status"), "stopped, by the counts");
        screen.type("count:1:n", "20");
        screen.type("count:1:responses", "9");
        screen.awaitText(byId("count:1:status"), "complete, by the counts");
        Path same = Files.writeString(
                folder.resolve("same.csv"), "basket,n,responses\nLung,24,8\nColon,20,9\nThyroid,14,5\n");
        screen.assertShows(Basketry.run("analyze", same, "--study", STUDY));
        assertThat(screen.text(".counts .changed")).isEqualTo("file: 8 file: 0");

        screen.paste("export", "Thyroid\t14\t7\n");
        screen.awaitText(".counts .changed", "file: 5");
        screen.press("Type counts instead");
        screen.choose("count:1:status", "futile");
        screen.paste("count:0:basket", "Colon\t8\t0\nLung\t24\t7\n");
        assertThat(List.of(
                        screen.value("count:0:responses"),
                        screen.value("count:1:n"),
                        screen.value("count:1:status"),
                        screen.value("count:2:responses")))
                .containsExactly("7", "8", "futile", "7");

        screen.choose("count:0:status", "complete");
        screen.type("count:0:pending", "2");
        screen.awaitText("article.current .lead", "waits for up to 2 responses");
    }

    @Test
    void aListingKeepsItsOrderItsFilterAndItsBlanks() throws Exception {
        serve(STUDY);
        screen.drop("patients.csv", listing());
        assertThat(screen.value("role:2")).isEqualTo("response-column");
        screen.press("Keep rows where: FASFL=Y");
        screen.awaitText(".refused", "may still be open");
        screen.choose("count:1:status", "open");
        screen.until("document.getElementById('count:1:pending')?.value === '1'");
        assertThat(screen.value("count:1:n")).isEqualTo("9");
        screen.until("!document.querySelector('#stop')");
        screen.press("The trial goes on");
        screen.type("count:1:responses", "5");
        screen.choose("count:0:status", "open");
        screen.awaitText("article.current .lead tbody tr", "stop for futility");
        assertThat(screen.text("article section:first-of-type h3")).startsWith("What to do now");

        screen.drop("patients.csv", listing().replace("t1,Thyroid,PR", "t1,Thyroid,PD"));
        screen.press("Read it as it is");
        screen.until("document.getElementById('count:2:responses')?.value === '0'");
        Path corrected =
                Files.writeString(folder.resolve("corrected.csv"), listing().replace("t1,Thyroid,PR", "t1,Thyroid,PD"));
        screen.assertShows(Basketry.run("analyze", corrected, "--study", STUDY, "--interim", "--where", "FASFL=Y"));

        screen.drop("odd.csv", "site,tumour,count,how many\nx,Lung,24,8\ny,Colon,20,9\nz,Thyroid,14,5\n");
        screen.type("option:where", "");
        screen.awaitText(".file-top", "how many");
        screen.choose("role:1", "basket-column");
        screen.choose("role:2", "n-column");
        screen.choose("role:3", "responses-column");
        screen.until(
                "document.querySelector('article.current') && document.getElementById('count:1:responses')?.value === '9'");
    }

    @Test
    void aLargeFileComesBackAfterAReloadOrIsAskedFor() throws Exception {
        serve(STUDY);
        screen.click(byId("task:analyze"));
        screen.paste("count:0:n", "24\t1\n20\t1\n14\t1\n");
        screen.awaitFigures();
        String padding = ("," + "x".repeat(50_000)).repeat(8);
        StringBuilder csv = new StringBuilder("id,basket,response,a,b,c,d,e,f,g,h\n");
        for (int k = 0; k < 15; k++) {
            csv.append(k)
                    .append(k < 5 ? ",Lung" : k < 10 ? ",Colon" : ",Thyroid")
                    .append(",PR")
                    .append(padding)
                    .append('\n');
        }
        screen.choose("readout", "final");
        screen.giveFile("data-file", Files.writeString(folder.resolve("large.csv"), csv));
        screen.until("document.getElementById('count:0:responses')?.value === '5'");
        reload();
        assertThat(screen.value("count:0:responses")).isEqualTo("5");

        browser.evaluate("caches.keys().then(names => Promise.all(names.map(name => caches.delete(name))))");
        reload();
        screen.awaitText(".study", "could not keep large.csv");
        assertThat(screen.has("article.current, .counts")).isFalse();
    }

    @Test
    void typedCountsStayTextAndTheirReportReopens() throws Exception {
        serve(STUDY);
        screen.click(byId("task:analyze"));
        screen.click("#with-study");
        screen.paste("count:0:basket", "=1+1\t20\t8\nTotal\t10\t1\nOther\t10\t7\n");
        screen.type("option:null-rate", "0.2");
        screen.type("option:method", "It's=jsd:tau=0.3");
        var figures = screen.rows();
        screen.click("#export");
        screen.press("start-analyze.html");
        String counts = screen.text("#exports dd:last-of-type");
        screen.press(counts);
        assertThat(downloaded(counts)).content().contains("\n'=1+1,20,8\n");
        Path report = Files.copy(downloaded("start-analyze.html"), folder.resolve("sent.html"));
        browser.press(Browser.Key.ESCAPE);
        screen.click("#open");
        screen.giveFile("study-file", report);
        screen.awaitText(".study h2", "counts.csv");
        assertThat(screen.rows()).isEqualTo(figures);
    }
}
