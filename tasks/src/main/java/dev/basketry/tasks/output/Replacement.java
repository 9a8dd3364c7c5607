package dev.basketry.tasks.output;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * One writing of files into a folder that may hold a user's work. An input stays as it is, and the new file takes another
 * name. Any other file that Basketry did not write, or that was changed since, is first copied to another name.
 */
final class Replacement {
    private final Ledger ledger;
    private final Set<String> inputs;
    private final Consumer<String> notice;
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    /** Inputs are known by their hashes, since a pipe or a client gives no path. */
    Replacement(Path folder, Map<String, byte[]> wanted, Set<String> inputs, Consumer<String> notice)
            throws IOException {
        this.inputs = inputs;
        this.notice = notice;
        ledger = Ledger.of(folder);
        for (Map.Entry<String, byte[]> file : wanted.entrySet()) {
            add(file.getKey(), file.getValue());
        }
    }

    private void add(String name, byte[] bytes) throws IOException {
        String hash = Ledger.hash(bytes);
        Optional<String> old = ledger.present(name).filter(found -> !found.equals(hash));
        if (old.filter(inputs::contains).isPresent()) {
            String other = name(name, "new");
            notice.accept(ledger.folder().resolve(name) + " is an input, so it is left as it is. The result is in "
                    + other + ".");
            add(other, bytes);
            return;
        }
        if (old.filter(found -> !ledger.hashes().containsEntry(name, found)).isPresent()) {
            keep(name, "was changed, or is not known to be Basketry's own");
        } else if (old.isPresent()
                && isPlan(name, Files.readAllBytes(ledger.folder().resolve(name)))
                && !isPlan(name, bytes)) {
            keep(name, "is a protocol's, which its analysis will need");
        }
        files.put(name, bytes);
        // Beside the old hash, so that a kill on the way leaves either file known.
        ledger.hashes().put(name, hash);
    }

    /** A plan's result holds the cutoffs that its protocol printed, and all its other files can be made from it. */
    private static boolean isPlan(String name, byte[] bytes) {
        return name.equals("result.json")
                && new String(bytes, StandardCharsets.UTF_8).contains("\n  \"command\": \"plan\"");
    }

    private void keep(String name, String why) throws IOException {
        String kept = name(name, "kept");
        for (int k = 2; Files.exists(ledger.folder().resolve(kept), LinkOption.NOFOLLOW_LINKS); k++) {
            kept = name(name, "kept-" + k);
        }
        Files.copy(ledger.folder().resolve(name), ledger.folder().resolve(kept), StandardCopyOption.COPY_ATTRIBUTES);
        notice.accept(ledger.folder().resolve(name) + " " + why + ", so it is kept as " + kept + ".");
    }

    private static String name(String name, String tag) {
        return name.replaceFirst("(\\.[^./]*)?$", "-" + tag + "$1");
    }

    /** The files to write, under the names that they get. */
    Map<String, byte[]> files() {
        return files;
    }

    /** The ledger while they are being written. */
    Map<String, byte[]> ledger() {
        return Map.of(Ledger.FILE, ledger.bytes());
    }

    /** Removes the files of earlier runs that are unchanged, and are not among these. One that a user named is not stale. */
    void removeStale(Predicate<String> hasUsualName) throws IOException {
        for (String name :
                Sets.difference(ledger.hashes().keySet(), files.keySet()).immutableCopy()) {
            Optional<String> present = ledger.present(name);
            if (hasUsualName.test(name)
                    && present.filter(inputs::contains).isEmpty()
                    && present.filter(ledger.hashes().removeAll(name)::contains).isPresent()) {
                Files.delete(ledger.folder().resolve(name));
            }
        }
    }

    /** Once the files are written. */
    void finish() throws IOException {
        files.forEach((name, bytes) -> ledger.hashes().replaceValues(name, List.of(Ledger.hash(bytes))));
        WholeFiles.write(ledger.folder(), ledger());
    }
}
