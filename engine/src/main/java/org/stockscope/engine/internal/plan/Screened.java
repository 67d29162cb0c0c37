package org.stockscope.engine.internal.plan;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.stockscope.engine.internal.screening.InputTable;
import org.stockscope.engine.internal.screening.Suspect;
import org.stockscope.spi.Place;

/**
 * What screening found in an experiment's tables.
 *
 * @param without reads the experiment again, without a suspect's values
 * @param relative names a file as the results do
 */
public record Screened(
        List<InputTable> tables,
        List<Suspect> suspects,
        Function<Suspect, Plan> without,
        UnaryOperator<Place> relative) {}
