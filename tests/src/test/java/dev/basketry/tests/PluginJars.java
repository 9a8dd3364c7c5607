package dev.basketry.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles small plug-ins and libraries into jars. */
record PluginJars(Path scratch, String libraries) {
    static final String SOUND = "return PowerPrior.independent(context);";
    private static final String IMPORTS = Stream.of("", ".design", ".method", ".plugin", ".powerprior")
            .map(name -> "import dev.basketry.core" + name + ".*;")
            .collect(Collectors.joining());
    private static final Pattern TYPE =
            Pattern.compile("(?:package (\\S+);.*?)?public class (\\w+)(?: implements (\\w+))?", Pattern.DOTALL);

    /** A method's source. Its class is its id in capitals; {@code pack} may be empty. */
    static String method(String pack, String id, String configure, String members) {
        return provider(
                pack, id, "BorrowingMethod", "public Model configure(Context context) {" + configure + "}" + members);
    }

    static String design(String pack, String id, String plan) {
        return provider(pack, id, "Design", "public Plan plan(Context context) {" + plan + "}");
    }

    private static String provider(String pack, String id, String service, String members) {
        String descriptor = members.contains("descriptor()")
                ? ""
                : "public Descriptor descriptor() { return Descriptor.of(\"" + id + "\", \"Title\"); }";
        return (pack.isEmpty() ? "" : "package " + pack + ";") + IMPORTS + "public class " + id.toUpperCase(Locale.ROOT)
                + " implements " + service + " {" + descriptor + members + "}";
    }

    PluginJars using(Path library) {
        return new PluginJars(scratch, libraries + ":" + library);
    }

    /** Compiles sources. Without a module declaration among them, providers go into service files. */
    Path classes(String... sources) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "source");
        Path classes = Files.createTempDirectory(scratch, "classes");
        boolean modular = sources[0].startsWith("module ");
        List<Object> args = new ArrayList<>(List.of("-proc:none", "-d", classes, modular ? "-p" : "-cp", libraries));
        for (String source : sources) {
            var type = TYPE.matcher(source);
            boolean isClass = type.find();
            args.add(Files.writeString(folder.resolve((isClass ? type.group(2) : "module-info") + ".java"), source));
            if (!modular && type.group(3) != null) {
                String service = type.group(3).equals("Design") ? "design.Design" : "method.BorrowingMethod";
                Files.writeString(
                        Files.createDirectories(classes.resolve("META-INF/services"))
                                .resolve("dev.basketry.core." + service),
                        (type.group(1) == null ? "" : type.group(1) + ".") + type.group(2) + "\r\n",
                        java.nio.file.StandardOpenOption.CREATE,
                        java.nio.file.StandardOpenOption.APPEND);
            }
        }
        Distribution.tool("javac", args.toArray());
        return classes;
    }

    Path jar(Path jar, String... sources) throws IOException {
        return pack(jar, classes(sources));
    }

    static Path pack(Path jar, Path classes) throws IOException {
        Files.createDirectories(jar.getParent());
        try (var zip = new java.util.zip.ZipOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(
                        new java.util.zip.ZipEntry(classes.relativize(file).toString()));
                Files.copy(file, zip);
            }
        }
        return jar;
    }

    /** Marks a class file as one of Java 76. */
    static Path fromTheFuture(Path classes, String file) throws IOException {
        byte[] bytes = Files.readAllBytes(classes.resolve(file));
        bytes[7] = 120;
        Files.write(classes.resolve(file), bytes);
        return classes;
    }
}
