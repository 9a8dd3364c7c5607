package dev.basketry.runner.output;

import dev.basketry.runner.input.InputFile;
import java.util.List;

/**
 * What one command puts in its report.
 *
 * @param kind what the report is, as in "Comparison of methods"
 * @param answer the result in a sentence or two
 * @param setting the study in brief
 * @param tables what the terminal shows; a paragraph that the page has elsewhere is left out
 * @param review the design, the models, the definitions, the precision and the sources
 */
public record Page(
        String kind,
        String title,
        List<String> answer,
        List<String> setting,
        List<Chart> charts,
        List<Section> tables,
        List<Section> review,
        long seed,
        List<Input> inputs) {
    /** A picture. The page's script has a drawing for each kind. */
    public record Chart(String kind, String title, String caption, Json data) {}

    /**
     * A file that the run read.
     *
     * @param role what the file is, as in "Study file"
     * @param copy what the page holds of it: the file itself, or what can stand in for it
     */
    public record Input(String role, InputFile file, InputFile copy) {
        /** The name of the page's copy of a study that came from standard input. */
        public static final String PIPED_STUDY = "study.yaml";

        public static Input study(InputFile file) {
            return new Input(
                    "Study file",
                    file,
                    file.name().equals("standard input") ? new InputFile(PIPED_STUDY, file.bytes()) : file);
        }
    }
}
