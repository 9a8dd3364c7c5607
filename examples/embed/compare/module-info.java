module org.example.compare {
    requires dev.basketry.designs;
    requires dev.basketry.engine;
    requires dev.basketry.methods.localpp;
}
