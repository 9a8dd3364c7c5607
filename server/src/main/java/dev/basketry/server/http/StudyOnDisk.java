package dev.basketry.server.http;

import dev.basketry.tasks.Source;
import dev.basketry.tasks.data.DataReader;
import dev.basketry.tasks.document.Json;
import dev.basketry.tasks.format.Format;
import dev.basketry.tasks.input.FileErrors;
import dev.basketry.tasks.input.InputFile;
import dev.basketry.tasks.input.Place;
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
        InputFile.read(Source.of(named), DataReader.MAX_BYTES).text();
        try {
            return new StudyOnDisk(named.toRealPath());
        } catch (IOException e) {
            throw Place.file(named.toString())
                    .refusal("it cannot be opened (" + FileErrors.cause(e) + ")", "Name an ordinary file.");
        }
    }

    synchronized Json read() {
        InputFile file = InputFile.read(Source.of(path), DataReader.MAX_BYTES);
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
                                .equals(InputFile.read(Source.of(path), DataReader.MAX_BYTES)
                                        .sha256()))) {
            throw new HttpError(409, path.getFileName() + " has changed on disk since it was opened.");
        }
        WholeFiles.save(path, Format.utf8(text));
        return read();
    }
}
