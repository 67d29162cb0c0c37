package org.stockscope.models.internal.equations;

import java.util.List;
import org.stockscope.spi.Plugin;

/** The model that needs no Java. */
public final class EquationModels implements Plugin {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(TypedEquations.class);
    }
}
