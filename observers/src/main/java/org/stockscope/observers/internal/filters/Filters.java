package org.stockscope.observers.internal.filters;

import java.util.List;
import org.stockscope.spi.Plugin;

/** The particle, unscented and moving-horizon observers. */
public final class Filters implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(ParticleFilter.class, UnscentedFilter.class, MovingHorizon.class);
    }
}
