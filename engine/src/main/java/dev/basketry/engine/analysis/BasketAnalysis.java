package dev.basketry.engine.analysis;

import java.util.Optional;

/**
 * One basket under one method.
 *
 * @param fit its posterior; empty with no patients
 * @param cutoff the cutoff in force; empty if none was typed or calibrated
 * @param promising its verdict; empty with no cutoff, with no patients, and while it is open
 * @param actualSizes what the sizes reached do to the protocol's cutoff
 * @param monitoring present while it is open in a planned trial
 * @param sensitivity present if asked for, where the basket has patients and has not stopped
 */
public record BasketAnalysis(
        Optional<BasketFit> fit,
        Optional<Cutoff> cutoff,
        Optional<Boolean> promising,
        Optional<ActualSizes> actualSizes,
        Optional<Monitoring> monitoring,
        Optional<Sensitivity> sensitivity) {}
