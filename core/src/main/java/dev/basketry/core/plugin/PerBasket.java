package dev.basketry.core.plugin;

import java.util.List;

/** An argument that was given as a list with one value for each basket. */
record PerBasket(List<Object> values) {}
