package dev.basketry.methods.mcmc.sampler;

/** How often a kind of move was tried and accepted after warm-up. */
public record Acceptance(long accepted, long tried) {
    /** The share accepted; NaN if the move was never tried. */
    public double rate() {
        return (double) accepted / tried;
    }

    Acceptance plus(Acceptance other) {
        return new Acceptance(accepted + other.accepted, tried + other.tried);
    }
}
