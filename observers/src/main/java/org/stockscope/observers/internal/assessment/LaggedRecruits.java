package org.stockscope.observers.internal.assessment;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;

/**
 * The recruits of one step, from the spawners of the year in which they were born.
 *
 * @param earlier the states of the years before, back to that year
 */
record LaggedRecruits(Expr expected, List<List<Expr>> earlier) {

    /**
     * Moves the recruits that a year's states leave to the step that ends when they join. Spawners from before the data are those of
     * the first year.
     *
     * @param later the states one step later
     */
    static LaggedRecruits of(Expr spawned, int lag, List<Expr> states, List<Expr> later, Timeline times) {
        double shift = (1 - lag) * times.step();
        boolean followsStock = states.stream().anyMatch(spawned::dependsOn);
        List<List<Expr>> earlier = IntStream.range(1, followsStock ? lag : 0)
                .mapToObj(back -> Expr.variables("earlier", states.size()))
                .toList();
        List<Expr> spawners = lag == 0 ? later : earlier.isEmpty() ? states : earlier.get(earlier.size() - 1);
        List<Expr> inThatYear = Expr.withKnownValues(
                List.of(spawned),
                known -> time -> known.applyAsDouble(Math.max(times.at(0), Math.min(times.last(), time + shift))));
        return new LaggedRecruits(
                Expr.substitute(
                                inThatYear,
                                Stream.concat(states.stream(), Stream.of(Expr.TIME))
                                        .toList(),
                                Stream.concat(spawners.stream(), Stream.of(Expr.TIME.plus(shift)))
                                        .toList())
                        .get(0),
                earlier);
    }
}
