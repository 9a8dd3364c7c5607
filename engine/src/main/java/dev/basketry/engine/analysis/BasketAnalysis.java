package dev.basketry.engine.analysis;

import java.util.Optional;

/**
 * One basket under one method.
 *
 * @param fit its posterior; with no patients, the population's prediction, or else empty
 * @param cutoff the cutoff that decides: a typed one, or the higher of the protocol's and the recalibrated one. While the
 *     basket is open, it is the one that will decide if the open baskets fill. Empty if none was typed or calibrated
 * @param promising its verdict; empty with no cutoff, with no patients, and while it is open
 * @param decision present beside a verdict, in a study that sets {@code no_go}, under a method that has a posterior
 * @param actualSizes what the sizes reached do to the protocol's cutoff
 * @param monitoring present while it is open in a planned trial, and at an interim if its counts have stopped it
 * @param sensitivity present if asked for, where the basket has patients and has not stopped
 * @param assumptions present if sensitivity was asked for, where a complete basket's verdict rests on a posterior
 */
public record BasketAnalysis(
        Optional<BasketFit> fit,
        Optional<Cutoff> cutoff,
        Optional<Boolean> promising,
        Optional<GoNoGo> decision,
        Optional<ActualSizes> actualSizes,
        Optional<Monitoring> monitoring,
        Optional<Sensitivity> sensitivity,
        Optional<Assumptions> assumptions) {}
