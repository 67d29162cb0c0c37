package org.stockscope.engine.internal.screening;

import org.stockscope.spi.Place;

/**
 * A table in one of its uses.
 *
 * @param name that of its series, or its key
 * @param observed whether it holds observations, which can be left out. Else a value is needed for every year
 */
public record InputTable(String name, Place place, boolean byClass, boolean observed) {}
