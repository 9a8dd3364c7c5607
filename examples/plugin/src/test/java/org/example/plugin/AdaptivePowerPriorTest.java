package org.example.plugin;

import dev.basketry.core.method.MethodSpec;
import dev.basketry.testkit.MethodContract;

class AdaptivePowerPriorTest extends MethodContract {
    @Override
    protected MethodSpec method() {
        return MethodSpec.of(new AdaptivePowerPrior());
    }
}
