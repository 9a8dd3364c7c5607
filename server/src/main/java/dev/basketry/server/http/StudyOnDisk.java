package dev.basketry.server.http;

import dev.basketry.core.Place;
import dev.basketry.data.DataReader;
import dev.basketry.data.input.FileErrors;
import dev.basketry.data.input.InputFile;
import dev.basketry.report.document.Json;
import dev.basketry.report.format.Format;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.input.Sources;
import dev.basketry.tasks.output.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The one file that the server touches: the study that the user named. */
public final class StudyOnDisk {
    private final Path path;

    private StudyOnDisk(Path path) {
        this.path = path;
    }

    /** Refuses a file that cannot be read as text. A mistake inside it is for the page to show. */
    public static StudyOnDisk of(Path named) {
        Sources.read(Source.of(named), DataReader.MAX_BYTES).text();
        try {
            return new StudyOnDisk(named.toRealPath());
        } catch (IOException e) {
            throw Place.file(named.toString())
                    .refusal("it cannot be opened (" + FileErrors.cause(e) + ")", "Name an ordinary file.");
        }
    }

    synchronized Json read() {
        InputFile file = Sources.read(Source.of(path), DataReader.MAX_BYTES);
        return new Json()
                .put("path", path.toString())
                .put("name", String.valueOf(path.getFileName()))
                .put("text", file.text())
                .put("hash", file.sha256());
    }

    /** Writes the text, unless the file is no longer the one with this hash. With no hash, it writes regardless. */
    synchronized Json write(String text, Optional<String> hash) {
        boolean exists = Files.exists(path);
        if (hash.isPresent()
                && !(exists
                        && hash.get()
                                .equals(Sources.read(Source.of(path), DataReader.MAX_BYTES)
                                        .sha256()))) {
            throw new HttpError(409, path.getFileName() + " has changed on disk since it was opened.");
        }
        WholeFiles.save(path, Format.utf8(text));
        return read();
    }
}
