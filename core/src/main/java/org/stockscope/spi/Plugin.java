package org.stockscope.spi;

import java.util.List;

/** The entry point of a plugin jar. Name it in {@code META-INF/services/org.stockscope.spi.Plugin}. */
public interface Plugin {
    /** Records with a {@link Type}, each a model, a recruitment law, an observer, a solver, a harvest rule or an analysis. */
    List<Class<? extends Record>> types();
}
