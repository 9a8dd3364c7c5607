package dev.basketry.runner.cli;

import com.google.inject.Inject;
import dev.basketry.runner.catalog.Catalog;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.view.CatalogView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "methods",
        header = "List the methods and designs that are installed.",
        description = "With an id, shows that one in full: parameters, defaults, citation and jar.",
        footer = "%nExample:%n  basketry methods local-pp-peb")
final class MethodsCommand extends ResultCommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "The id of a method or a design.")
    @Nullable
    String id;

    @Inject
    Catalog catalog;

    @Override
    Output run() {
        return id == null ? CatalogView.all(catalog) : CatalogView.one(catalog, id);
    }
}
