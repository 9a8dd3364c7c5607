package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables compile, whatever the names in them. */
@Tag("slow")
class LatexIT {
    private static final String STUDY = """
            title: 100% of $x_1^2$ & {more} ~ #1
            baskets: ['[Lung] \\input{x}', '*Côlon -- <μ>', 肺]
            size: 10
            null_rate: 0.15
            target_rate: 0.45
            design: {id: futility, looks: [5], stop_at_most: [0]}
            calibration: {alpha: 0.1, bwer_max: 0.2}
            scenarios: balanced
            methods: {'a_b|c': im, '[x]': jsd}
            sweep: {factors: {size: [8, 10]}, grids: {'[x]': {tau: [0.3, 0.5]}}}
            """;

    @ParameterizedTest
    @ValueSource(strings = {"sweep", "plan"})
    void usersTextStaysText(String task, @TempDir Path folder) throws Exception {
        Optional<Path> latex = Browser.find("the tests of LaTeX", "pdflatex");
        assumeTrue(latex.isPresent());
        Basketry.Run run =
                Basketry.run(task, Files.writeString(folder.resolve("study.yaml"), STUDY), "--format", "latex");
        assertThat(run.out())
                .contains("\\toprule", "100\\% of \\$x\\_1", "a\\_b\\textbar{}c")
                .doesNotContain("\\input");
        Files.writeString(folder.resolve("tables.tex"), run.out());
        Path log = folder.resolve("out.txt");
        Process process = new ProcessBuilder(
                        latex.get().toString(), "-interaction=nonstopmode", "-halt-on-error", "tables.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(process.waitFor())
                .as(new String(Files.readAllBytes(log), java.nio.charset.StandardCharsets.ISO_8859_1))
                .isZero();
        assertThat(folder.resolve("tables.pdf")).isNotEmptyFile();
    }
}
