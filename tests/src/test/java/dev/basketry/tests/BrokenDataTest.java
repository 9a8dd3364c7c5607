package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** However a data file is broken, the command gives a result or refuses it. */
final class BrokenDataTest {
    private static final String COUNTS =
            "basket,n,responses,status,null_rate\nLung,20,6,open,0.15\nSkin,12,3,stopped,0.15\nTotal,32,9\n";
    private static final String PATIENTS = "USUBJID,COHORT,AVALC\n1,Lung,CR\n2,Lung,NE\n3,Skin,PD\n";

    record Edit(int place, int removed, String inserted) {}

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Combinators.combine(
                        Arbitraries.randomValue(random -> random.nextInt(10_000)),
                        Arbitraries.integers().between(0, 6),
                        Arbitraries.of(
                                "",
                                ",",
                                ";",
                                "\t",
                                "\n",
                                "\r",
                                "\"",
                                "'",
                                " ",
                                "_",
                                "-",
                                ".",
                                "%",
                                "#",
                                "0",
                                "99999999999",
                                "1e99",
                                "NaN",
                                "=",
                                "\0",
                                "\u00ff",
                                "\u00a0",
                                "<",
                                ">",
                                "</row>",
                                "Total",
                                "n"))
                .as(Edit::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(3);
    }

    private static String broken(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder(text);
        for (Edit edit : edits) {
            int at = edit.place() % (result.length() + 1);
            result.replace(at, at + edit.removed(), edit.inserted());
        }
        return result.toString();
    }

    private static void assertResultOrRefusal(byte[] file) {
        Basketry.Run run = DataFileTest.read(file);
        if (run.status() == 0) {
            assertThat(run.json().at("/methods/0/baskets")).isNotEmpty();
        } else {
            assertThat(run.refusal()).startsWith("error: ");
        }
    }

    @Property(tries = 200, seed = "4")
    void text(@ForAll("edits") List<Edit> edits, @ForAll boolean patients) {
        assertResultOrRefusal(broken(patients ? PATIENTS : COUNTS, edits).getBytes(StandardCharsets.UTF_8));
    }

    @Property(tries = 50, seed = "4")
    void workbooks(@ForAll("edits") List<Edit> edits) {
        assertResultOrRefusal(Workbooks.of(Workbooks.rows(broken(COUNTS, edits))));
        assertResultOrRefusal(Workbooks.of(broken(Workbooks.rows(COUNTS), edits)));
        String zip = new String(Workbooks.of(Workbooks.rows(COUNTS)), StandardCharsets.ISO_8859_1);
        assertResultOrRefusal(broken(zip, edits).getBytes(StandardCharsets.ISO_8859_1));
    }
}
