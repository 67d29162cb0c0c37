package org.stockscope.analysis;

import java.util.List;
import java.util.Optional;
import org.stockscope.data.Series;
import org.stockscope.observer.Problem;

/**
 * What an analysis may know of the experiment as a whole.
 *
 * @param model the experiment's own model and effort
 * @param problems those of the observers that will be analysed; none in a study, whose cases each have their own
 * @param series what is observed. Those of a simulation have no values yet
 * @param analyses all that are asked for, in the order in which they run
 */
public record Setup(Problem model, List<Problem> problems, List<Series> series, List<Analysis> analyses) {
    /** Another of the experiment's analyses, for its keys. */
    public <A extends Analysis> Optional<A> analysis(Class<A> type) {
        return analyses.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
