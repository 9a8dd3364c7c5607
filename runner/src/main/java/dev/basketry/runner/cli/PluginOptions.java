package dev.basketry.runner.cli;

import dev.basketry.runner.catalog.PluginFolders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where users' own methods and designs come from. */
final class PluginOptions {
    @Option(
            names = "--plugins",
            order = 60,
            paramLabel = "DIR",
            description = "Load the method and design jars in this folder, beside those in BASKETRY_PLUGINS"
                    + " and in Basketry's own plugins folder. May be repeated.")
    List<Path> given = new ArrayList<>();

    List<Path> folders() {
        return PluginFolders.inForce(given);
    }
}
