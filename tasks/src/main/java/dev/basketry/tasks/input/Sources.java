package dev.basketry.tasks.input;

import dev.basketry.data.input.InputFile;
import dev.basketry.report.document.Input;
import dev.basketry.tasks.Source;
import java.util.Base64;

/** From the source that a request names, to the input that a report shows. */
public final class Sources {
    private Sources() {}

    /** The whole of a source. One that is larger than the limit is refused. */
    public static InputFile read(Source source, int maxBytes) {
        InputFile file = InputFile.read(source.name(), source::open, maxBytes);
        return source.isDataFrame() ? file.asDataFrame() : file;
    }

    /** A report holds a study file whole. */
    public static Input study(InputFile file) {
        return input(
                "Study file",
                file,
                file.name().equals(InputFile.PIPED) ? new InputFile("study.yaml", file.bytes()) : file);
    }

    /** The copy is what a report holds: the file itself, or what can stand in for it. */
    public static Input input(String role, InputFile file, InputFile copy) {
        return new Input(
                role,
                file.name(),
                file.sha256(),
                new Input.Copy(copy.name(), copy.text(), Base64.getEncoder().encodeToString(copy.bytes())));
    }
}
