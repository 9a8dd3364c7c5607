package dev.basketry.runner.catalog;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Finds a missing dependency at the start. Java links lazily, and would find it in a fit, perhaps hours into a run. */
final class Linkage {
    private static final int HEADER_BYTES = 8;

    private Linkage() {}

    /**
     * Loads, without running, each class that a provider names, and goes on through its own package and those below.
     * Libraries are not followed, since they often name classes that they can do without.
     */
    static void check(Class<?> provider, Path jar) throws IOException, ClassNotFoundException {
        String home = provider.getPackageName();
        Set<String> seen = new HashSet<>(Set.of(provider.getName()));
        Deque<String> own = new ArrayDeque<>(seen);
        try (ZipFile file = new ZipFile(jar.toFile())) {
            while (!own.isEmpty()) {
                for (String name : namedBy(own.remove(), file)) {
                    if (seen.add(name)) {
                        String where = Class.forName(name, false, provider.getClassLoader())
                                .getPackageName();
                        if (where.equals(home) || where.startsWith(home + ".")) {
                            own.add(name);
                        }
                    }
                }
            }
        }
    }

    /** The classes in a class file's constant pool, whose layout is in section 4.4 of the JVM specification. */
    private static List<String> namedBy(String className, ZipFile jar) throws IOException {
        ZipEntry entry = jar.getEntry(className.replace('.', '/') + ".class");
        if (entry == null) {
            return List.of();
        }
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(jar.getInputStream(entry)))) {
            in.skipNBytes(HEADER_BYTES);
            String[] texts = new String[in.readUnsignedShort()];
            List<Integer> classes = new ArrayList<>();
            int slot = 1;
            while (slot < texts.length) {
                int tag = in.readUnsignedByte();
                switch (tag) {
                    case 1 -> texts[slot] = in.readUTF();
                    case 7 -> classes.add(in.readUnsignedShort());
                    case 8, 16, 19, 20 -> in.skipNBytes(2);
                    case 15 -> in.skipNBytes(3);
                    case 5, 6 -> in.skipNBytes(8);
                    default -> in.skipNBytes(4);
                }
                slot += tag == 5 || tag == 6 ? 2 : 1; // a long or a double takes two
            }
            return classes.stream().map(index -> texts[index].replace('/', '.')).toList();
        }
    }
}
