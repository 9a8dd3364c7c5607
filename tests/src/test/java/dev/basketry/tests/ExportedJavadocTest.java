package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every exported type and member has a comment. The Javadoc tool cannot ask for that without asking for tags too. */
class ExportedJavadocTest {
    private static final Pattern EXPORTS = Pattern.compile("exports ([\\w.]+);");

    @Test
    void allThatIsExportedHasJavadoc() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path module : list(Basketry.ROOT)) {
            Path declaration = module.resolve("src/main/java/module-info.java");
            var exports = EXPORTS.matcher(Files.exists(declaration) ? Files.readString(declaration) : "");
            while (exports.find()) {
                list(declaration.resolveSibling(exports.group(1).replace('.', '/'))).stream()
                        .filter(file -> file.toString().endsWith(".java"))
                        .forEach(sources::add);
            }
        }
        assertThat(sources).isNotEmpty();
        assertThat(undocumented(sources)).isEmpty();
    }

    @Test
    void aMissingCommentIsFound(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(
                folder.resolve("A.java"),
                "/** A. */ public interface A { void b(); enum C { D } private void e() {} /** F. */ int F = 1; }");
        assertThat(undocumented(List.of(source))).containsExactly("A.b", "A.C", "A.C.D");
    }

    private static List<String> undocumented(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> found = new ArrayList<>();
        try (var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                unit.getTypeDecls()
                        .forEach(
                                type -> visit(Trees.instance(task), new TreePath(new TreePath(unit), type), "", found));
            }
        }
        return found;
    }

    private static void visit(Trees trees, TreePath path, String owner, List<String> found) {
        String name;
        ModifiersTree modifiers;
        if (path.getLeaf() instanceof ClassTree type) {
            name = owner + type.getSimpleName();
            modifiers = type.getModifiers();
        } else if (path.getLeaf() instanceof MethodTree method) {
            name = owner + method.getName();
            modifiers = method.getModifiers();
        } else if (path.getLeaf() instanceof VariableTree field) {
            name = owner + field.getName();
            modifiers = field.getModifiers();
        } else {
            return;
        }
        Set<Modifier> flags = modifiers.getFlags();
        boolean inInterface = path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE;
        boolean visible = flags.contains(Modifier.PUBLIC)
                || flags.contains(Modifier.PROTECTED)
                || (inInterface && !flags.contains(Modifier.PRIVATE));
        if (!visible || modifiers.getAnnotations().toString().contains("@Override")) {
            return;
        }
        if (Objects.toString(trees.getDocComment(path), "").isBlank()) {
            found.add(name);
        }
        if (path.getLeaf() instanceof ClassTree type) {
            type.getMembers().forEach(member -> visit(trees, new TreePath(path, member), name + ".", found));
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
