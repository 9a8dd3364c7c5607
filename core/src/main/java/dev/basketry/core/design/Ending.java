package dev.basketry.core.design;

/**
 * One way for a basket to end.
 *
 * @param patients its final n
 * @param responses its final y
 * @param status complete, futile or effective
 * @param probability the chance of this ending at some true rate
 */
public record Ending(int patients, int responses, Status status, double probability) {}
