module org.example.fit {
    requires dev.basketry.methods.localpp;
}
