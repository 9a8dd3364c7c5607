package org.example.plugin;

import dev.basketry.core.design.DesignSpec;
import dev.basketry.testkit.DesignContract;
import java.util.Map;

class DropTheLaggardsTest extends DesignContract {
    @Override
    protected DesignSpec design() {
        return DesignSpec.of(new DropTheLaggards(), Map.of("look", 10, "behind", 4));
    }
}
