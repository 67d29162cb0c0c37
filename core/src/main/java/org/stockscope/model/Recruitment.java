package org.stockscope.model;

import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.math.Expr;

/** Where the recruits of a {@link Step} are: the next stock is the survivors plus each class's share of the recruits. Recruitment noise then acts on the recruits alone, and process noise on every class. */
public interface Recruitment extends Capability {

    /** The next stock without the recruits. */
    List<Expr> survivors(List<Expr> stock, Expr effort);

    /** The recruits that join one step later; the constant 0 if there are none. */
    Expr recruits(List<Expr> stock, Expr effort);

    /** What one recruit adds to each class. */
    List<Expr> shares();

    /** The stock that survivors and recruits make together. */
    default List<Expr> joined(List<Expr> survivors, Expr recruits) {
        return IntStream.range(0, survivors.size())
                .mapToObj(i -> survivors.get(i).plus(shares().get(i).times(recruits)))
                .toList();
    }

    /** The whole step, with the catch of some fishing. */
    default Step stepUnder(Harvest fishing) {
        return new Step() {
            @Override
            public List<Expr> next(List<Expr> stock, Expr effort) {
                return joined(survivors(stock, effort), recruits(stock, effort));
            }

            @Override
            public List<Expr> caught(List<Expr> stock, Expr effort) {
                return fishing.caught(stock, effort);
            }
        };
    }

    /** That of a model which speaks of F and has a law. Its survivors can be asked for only where F is known. */
    static Recruitment of(Cohorts model, List<Expr> shares) {
        return new Recruitment() {
            @Override
            public List<Expr> survivors(List<Expr> stock, Expr effort) {
                return Survival.of(model).survivors(stock, effort);
            }

            @Override
            public Expr recruits(List<Expr> stock, Expr effort) {
                return model.recruits(stock).orElseThrow();
            }

            @Override
            public List<Expr> shares() {
                return shares;
            }
        };
    }
}
