package dev.basketry.runner.work;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.basketry.core.Basket;
import dev.basketry.data.input.FileErrors;
import dev.basketry.engine.Engine;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Version;
import dev.basketry.report.format.JsonFormat;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.study.StudyFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A hash of all that a run's numbers depend on: the command, the study, and the bytes of the engine and the plug-ins. */
public final class Fingerprint {
    private Fingerprint() {}

    public static String of(String command, StudyFile file, Catalog catalog) {
        Study study = file.study();
        Map<String, @Nullable Object> echo = new LinkedHashMap<>(file.echo());
        echo.remove("title");
        echo.put("labels", study.methods().stream().map(Candidate::label).toList());
        Stream<Path> plugins = Stream.concat(
                study.methods().stream()
                        .map(method -> catalog.method(method.method().id()).jar()),
                Stream.of(catalog.design(study.design().id()).jar()));
        // By content and not by path, since a cluster's nodes may mount the same jars elsewhere.
        List<String> code = Stream.of(
                        Stream.of(source(Basket.class), source(Engine.class)), plugins, catalog.pluginJars().stream())
                .flatMap(paths -> paths)
                .distinct()
                .map(Fingerprint::contentHash)
                .sorted()
                .toList();
        return Hashing.sha256()
                .hashString(
                        JsonFormat.text(List.of(ChunkFile.FORMAT, Version.CURRENT, command, echo, code)),
                        StandardCharsets.UTF_8)
                .toString();
    }

    private static Path source(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static String contentHash(Path jarOrFolder) {
        Hasher hasher = Hashing.sha256().newHasher();
        try (Stream<Path> files = Files.walk(jarOrFolder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                hasher.putBytes(com.google.common.io.MoreFiles.asByteSource(file)
                        .hash(Hashing.sha256())
                        .asBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + jarOrFolder + ": " + FileErrors.cause(e) + ".", e);
        }
        return hasher.hash().toString();
    }
}
