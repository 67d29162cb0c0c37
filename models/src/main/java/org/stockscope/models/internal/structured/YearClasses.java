package org.stockscope.models.internal.structured;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stockscope.math.Expr;
import org.stockscope.model.Renewal;
import org.stockscope.model.Spawning;
import org.stockscope.spi.Message;

/**
 * Recruits from the spawners of the year in which they were born.
 *
 * @param atSpawning whether the spawners are those that outlive the deaths before spawning
 */
record YearClasses(LifeCycle cycle, Renewal renewal, int lag, boolean atSpawning) implements Spawning {

    /**
     * Nothing if the recruits come from last year's stock on 1 January, as they do in the papers.
     *
     * @param firstAge that of the first class, if the classes are ages
     */
    static Optional<Spawning> of(LifeCycle cycle, OptionalInt firstAge) {
        Biology biology = cycle.biology();
        boolean bySsb = firstAge.isPresent() && biology.fecundity().isEmpty();
        int steps = biology.step().perYear();
        int years = biology.recruitmentLag()
                .orElse(bySsb ? firstAge.getAsInt() : firstAge.isPresent() || steps == 1 ? 1 : 0);
        // Within the year, the shortest lag is one step.
        int lag = steps == 1 ? years : Math.max(1, years * steps);
        boolean atSpawning = !biology.spawnsAtStartOfYear()
                && biology.spawnersCounted()
                        .map(Biology.SpawnersCounted.AT_SPAWNING::equals)
                        .orElse(bySsb);
        return cycle.renewal(Expr.ONE)
                .filter(renewal -> lag != 1 || atSpawning)
                .map(renewal -> new YearClasses(cycle, renewal, lag, atSpawning));
    }

    @Override
    public Expr recruits(List<Expr> stock, List<Expr> fishing) {
        return renewal.recruitsFrom(renewal.newborns(atSpawning ? cycle.atSpawning(stock, fishing) : stock));
    }

    /** Whoever writes one of the two keys has chosen the timing. */
    @Override
    public List<Message> warnings() {
        if (cycle.biology().recruitmentLag().isPresent()
                || cycle.stepLength() < 1
                || (lag == 1 && cycle.biology().spawnersCounted().isPresent())) {
            return List.of();
        }
        return List.of(Message.of(
                        "recruitment-lag-corrected",
                        "The recruits come from the SSB at spawning in the year of their birth, with a lag of {lag,count,year}. Release 0.1.0 took last year's stock on 1 January, and so gave other results. For those, add {keys,and} to the model. To keep these without this warning, add recruitment_lag: {lag,whole}.")
                .with("lag", lag)
                .with(
                        "keys",
                        atSpawning
                                ? List.of("recruitment_lag: 1", "spawners_counted: start-of-year")
                                : List.of("recruitment_lag: 1")));
    }
}
