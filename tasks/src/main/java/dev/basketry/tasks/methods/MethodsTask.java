package dev.basketry.tasks.methods;

import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Question;
import dev.basketry.tasks.task.Task;
import dev.basketry.tasks.task.Usage;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;

/** Lists the methods and designs that are installed. */
public final class MethodsTask implements Task {
    private static final Option<String> ID =
            Option.text("id", "ID", "The id of a method or a design.").with(Option.Trait.POSITIONAL);
    private static final Usage USAGE = new Usage(
            "methods",
            List.of(),
            "List the methods and designs that are installed.",
            "With an id, shows that one in full: parameters, defaults, citation and jar.",
            List.of("methods local-pp-peb"),
            List.of(ID),
            false);

    private final Provider<Catalog> catalog;

    @Inject
    public MethodsTask(Provider<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public Usage usage() {
        return USAGE;
    }

    @Override
    public Question<Catalog> read(Inputs inputs) {
        inputs.refuseIfAny();
        return inputs.get(ID)
                .map(id -> CatalogDocument.only(catalog.get(), id))
                .map(one -> Question.answered(one, document -> CatalogDocument.inFull(one, document)))
                .orElseGet(() ->
                        Question.answered(catalog.get(), document -> CatalogDocument.all(catalog.get(), document)));
    }
}
