package dev.basketry.core.plugin;

/** A method or a design, as {@link java.util.ServiceLoader} finds it. */
public interface Plugin {
    /** Its id, title, citation and parameters. */
    Descriptor descriptor();
}
