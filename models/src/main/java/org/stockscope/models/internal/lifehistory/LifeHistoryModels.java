package org.stockscope.models.internal.lifehistory;

import java.util.List;
import org.stockscope.spi.Plugin;

/** Registers the model without equations. */
public final class LifeHistoryModels implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(LifeHistoryModel.class);
    }
}
