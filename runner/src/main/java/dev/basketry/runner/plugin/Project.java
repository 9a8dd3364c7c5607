package dev.basketry.runner.plugin;

import com.google.common.base.CaseFormat;
import com.google.common.escape.Escapers;
import dev.basketry.report.document.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A new plug-in's Maven project. It names the jars of this copy of Basketry by their paths, so nothing is installed.
 *
 * @param home the folder that holds {@code lib} and {@code sdk}
 */
public record Project(Starter starter, String id, String javaPackage, Path home) {
    private static final String EXAMPLE_PACKAGE = "org.example.plugin";
    private static final List<String> LIBRARIES = List.of(
            "basketry-core",
            "basketry-methods-mcmc",
            "commons-math3",
            "commons-numbers-core",
            "commons-numbers-fraction",
            "commons-numbers-gamma",
            "jspecify");

    /** Where the test kit lies in a home. */
    public static final String TEST_KIT = "sdk/basketry-testkit.jar";

    /** The suffix keeps it clear of the names that the source imports, and of those that Maven takes for tests. */
    private String className() {
        return CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_CAMEL, id) + "Plugin";
    }

    /** The plug-in's own source file, within the project. */
    public String source() {
        return "src/main/java/" + javaPackage.replace('.', '/') + "/" + className() + ".java";
    }

    /** Each file's text, by its path within the project. */
    public Map<String, String> files() {
        return Map.of(
                "pom.xml",
                pom(),
                source(),
                renamed("examples/" + starter.exampleClass + ".java"),
                source().replace("src/main/", "src/test/").replaceFirst("\\.java$", "Test.java"),
                renamed("examples/" + starter.exampleClass + "Test.java"),
                "src/main/resources/META-INF/services/" + starter.service(),
                javaPackage + "." + className() + "\n",
                "study.yaml",
                resource("study.yaml").replace("@ID@", id).replace("@USE@\n", starter.inStudy(id)),
                ".gitignore",
                "target/\n");
    }

    private String renamed(String example) {
        return resource(example)
                .replace(EXAMPLE_PACKAGE, javaPackage)
                .replace(starter.exampleClass, className())
                .replace('"' + starter.exampleId + '"', '"' + id + '"');
    }

    private String pom() {
        String jars = Stream.concat(LIBRARIES.stream().map(name -> "lib/" + name + ".jar"), Stream.of(TEST_KIT))
                .map(jar -> resource("dependency.xml")
                        .replace("@NAME@", jar.replaceAll("^.*/|\\.jar$", ""))
                        .replace("@JAR@", jar))
                .collect(Collectors.joining());
        return resource("project.xml")
                .replace("@JARS@\n", jars)
                .replace("@PACKAGE@", javaPackage)
                .replace("@ID@", id)
                .replace("@VERSION@", Version.CURRENT)
                .replace(
                        "@HOME@",
                        Escapers.builder()
                                .addEscape('&', "&amp;")
                                .addEscape('<', "&lt;")
                                .addEscape('>', "&gt;")
                                .build()
                                .escape(home.toString()));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Project.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
