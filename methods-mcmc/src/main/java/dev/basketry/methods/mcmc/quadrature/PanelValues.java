package dev.basketry.methods.mcmc.quadrature;

import org.jspecify.annotations.Nullable;

/**
 * An array for each panel of a grid, stored when first computed. Threads share it with no lock: they may compute a panel
 * twice, to the same values, and a final field lets each see all of what another stored.
 */
final class PanelValues {
    private static final class Stored {
        final double[] values;

        Stored(double[] values) {
            this.values = values;
        }
    }

    private final @Nullable Stored[] panels;

    PanelValues(Grid grid) {
        panels = new Stored[grid.panels()];
    }

    double @Nullable [] get(int panel) {
        Stored stored = panels[panel];
        return stored == null ? null : stored.values;
    }

    void put(int panel, double[] values) {
        panels[panel] = new Stored(values);
    }
}
