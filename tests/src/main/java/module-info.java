import org.jspecify.annotations.NullMarked;

/** The benchmark. The end-to-end tests lie beside it. */
@NullMarked
module dev.basketry.tests {
    requires dev.basketry.engine;
}
