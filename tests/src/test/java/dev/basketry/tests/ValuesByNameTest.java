package dev.basketry.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A per-basket value by name says what the list by position does. */
class ValuesByNameTest {
    private static final String BASE = """
            baskets: [Lung, beta, 3]
            null_rate: [0.1, 0.2, 0.3]
            target_rate: 0.6
            calibration: {alpha: 0.1}
            """;

    private static String study(String keys) {
        return BASE
                + (keys.startsWith("size") ? "" : "size: 10\n")
                + (keys.startsWith("methods") ? "" : "methods: {M: local-pp-peb}\n")
                + keys;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size: {others: 9, 3: 12}                                          | size: [9, 9, 12]
            prior: {beta: [1, 2]}                                             | prior: [[0.1, 0.9], [1, 2], [0.3, 0.7]]
            min_responses: {Lung: 3, beta: null}                              | min_responses: [3, 1, 1]
            design: {id: bop2, looks: {Lung: 4, beta: [], others: [3, 6]}}    | design: {id: bop2, looks: [[4], [], [3, 6]]}
            scenarios: {S: {beta: 0.5, others: 0.1}}                          | scenarios: {S: [0.1, 0.5, 0.1]}
            beliefs: {rates: {beta: {beta: [2, 3]}, others: 0.1}}             | beliefs: {rates: [0.1, {beta: [2, 3]}, 0.1]}
            beliefs: {rates: {beta: 0.2, others: 0.1}}                        | beliefs: {rates: [0.1, 0.2, 0.1]}
            accrual: {per_month: 1, opens: {3: 6}}                            | accrual: {per_month: 1, opens: [0, 0, 6]}
            sensitivity: {size_factors: [2, {Lung: 0.5}]}                     | sensitivity: {size_factors: [2, [0.5, 1, 1]]}
            tune: {method: M, grid: {a: {Lung: 2, others: 0}}}                | tune: {method: M, grid: {a: [[2, 0, 0]]}}
            methods: {M: {id: local-pp-peb, a: {3: 2}, cutoff: {others: 0.9}}} | methods: {M: {id: local-pp-peb, a: [1, 1, 2], cutoff: 0.9}}
            """)
    void aMappingIsItsList(String byName, String byPosition) {
        assertThat(InBrowsers.echo(study(byName))).isEqualTo(InBrowsers.echo(study(byPosition)));
    }

    @Test
    void aBasketThatIsLeftOutTakesADefaultThatDependsOnIt() {
        JsonNode usual = Browser.JSON
                .valueToTree(InBrowsers.echo(study("methods: {M: exnex}")))
                .at("/methods/M/nex_sd");
        JsonNode own = Browser.JSON
                .valueToTree(InBrowsers.echo(study("methods: {M: {id: exnex, nex_sd: {beta: 5}}}")))
                .at("/methods/M/nex_sd");
        assertThat(own.valueStream().map(JsonNode::asDouble))
                .containsExactly(usual.get(0).asDouble(), 5.0, usual.get(2).asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size: {Lnug: 9, others: 9}                       | size.Lnug: unknown basket 'Lnug'. Did you mean Lung?
            size: {Lung: 9}                                  | size: there is no value for beta, 3
            size: {Lung: 0, others: 9}                       | size.Lung: 0 is out of range
            size: {Lung: , others: 9}                        | size.Lung: it has no value
            size: {Lung: [9], others: 9}                     | size.Lung: [9] is not a number
            scenarios: {S: {Lung: 0.5}}                      | scenarios.S: there is no value for beta, 3
            methods: {M: {id: im, cutoff: {Lung: 0.9}}}      | methods.M.cutoff: there is no value for beta, 3
            methods: {M: {id: local-pp-peb, delta: {3: 1}}}  | methods.M.delta:
            tune: {method: M, grid: {a: [{Lung: 2}]}}        | tune.grid.a: there is no value for beta, 3
            """)
    void aMistakeNamesItsBasket(String keys, String message) {
        Basketry.Run run = Basketry.pipe(study(keys).getBytes(UTF_8), "compare", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void anOptionTakesNamesToo() {
        byte[] counts = "basket,n,responses\nA,10,3\nB,12,5\n".getBytes(UTF_8);
        assertThat((Object) Basketry.pipe(
                                counts,
                                "analyze",
                                "-",
                                "--null-rate",
                                "0.1",
                                "--format",
                                "json",
                                "--method",
                                "local-pp-peb:a={B: 0.1, others: 2},delta=1")
                        .json()
                        .at("/study/methods/local-pp-peb/a"))
                .hasToString("[2.0,0.1]");
    }
}
