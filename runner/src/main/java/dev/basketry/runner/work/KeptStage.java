package dev.basketry.runner.work;

import dev.basketry.data.input.FileErrors;
import dev.basketry.engine.work.Stage;
import dev.basketry.engine.work.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stage whose chunks are read from a run's folder where they are whole, and otherwise computed and written there. */
public final class KeptStage implements Stage {
    private static final double SECONDS_TO_READ = 1e-5;

    private final RunFolder folder;
    private final Stage stage;
    private final String layout;
    private final BitSet finished = new BitSet(); // used only by the thread that runs the engine

    public KeptStage(RunFolder folder, Stage stage) {
        this.folder = folder;
        this.stage = stage;
        // The cut follows from the fingerprint, unless a plug-in states another cost each time.
        layout = stage.chunks() + " cut "
                + Integer.toHexString(Arrays.hashCode(IntStream.range(0, stage.chunks())
                        .mapToDouble(stage::seconds)
                        .toArray()));
        refresh();
    }

    /** Looks for chunks that have been finished since, by any process. A listing is cheap on a network file system. */
    public void refresh() {
        try (Stream<Path> entries = Files.list(folder.path())) {
            Set<String> names =
                    entries.map(entry -> entry.getFileName().toString()).collect(Collectors.toSet());
            for (int chunk = finished.nextClearBit(0); chunk < chunks(); chunk = finished.nextClearBit(chunk + 1)) {
                finished.set(
                        chunk, names.contains(fileName(chunk)) && read(chunk).isPresent());
            }
        } catch (IOException e) {
            throw new RunFailedException("Cannot read " + folder.path() + ": " + FileErrors.cause(e) + ".", e);
        }
    }

    /** How many chunks were whole at the last look. */
    public int finished() {
        return finished.cardinality();
    }

    public boolean isFinished(int chunk) {
        return finished.get(chunk);
    }

    @Override
    public String name() {
        return stage.name();
    }

    @Override
    public int chunks() {
        return stage.chunks();
    }

    @Override
    public double seconds(int chunk) {
        return isFinished(chunk) ? SECONDS_TO_READ : stage.seconds(chunk);
    }

    @Override
    public Tally compute(int chunk) {
        return read(chunk).orElseGet(() -> {
            Tally tally = stage.compute(chunk);
            folder.write(fileName(chunk), ChunkFile.encode(identity(chunk), tally));
            return tally;
        });
    }

    private Optional<Tally> read(int chunk) {
        return folder.read(fileName(chunk)).flatMap(bytes -> ChunkFile.decode(identity(chunk), bytes));
    }

    private String fileName(int chunk) {
        return name() + "-" + chunk + ".chunk";
    }

    private String identity(int chunk) {
        return "run " + folder.fingerprint() + " " + name() + " " + chunk + " of " + layout;
    }
}
