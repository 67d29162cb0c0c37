package org.stockscope.models.internal.structured;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Renewal;
import org.stockscope.spi.PerClass;

/**
 * The equations of both models: the 2010 paper's (1), which is the 2008 paper's (1) when every survivor moves up.
 *
 * @param transition the share of survivors that moves up, for each class but the last
 * @param aging 1 in each step at whose end the fish may move up, else 0
 * @param recruitsInto what one recruit adds to each class, unless all join the first
 */
record LifeCycle(
        Biology biology,
        Fishery fishery,
        List<Expr> transition,
        Expr newbornSurvival,
        Expr aging,
        Optional<PerClass> recruitsInto)
        implements Cohorts {

    @Override
    public List<Expr> survivors(List<Expr> stock, List<Expr> fishing) {
        List<Expr> atYearEnd = alive(stock, fishing, 1);
        return byClass(i -> {
            Expr arriving = i == 0 ? Expr.ZERO : atYearEnd.get(i - 1).times(transition.get(i - 1));
            return arriving.plus(atYearEnd.get(i).times(shareStaying(i)));
        });
    }

    @Override
    public List<Expr> caught(List<Expr> stock, List<Expr> fishing) {
        return byClass(i -> stock.get(i)
                .times(fishery.shareCaught(
                        fishing.get(i).times(stepLength()), natural(i).times(stepLength()))));
    }

    @Override
    public List<Expr> alive(List<Expr> stock, List<Expr> fishing, double timing) {
        Expr fished = fishery.shareFishedBy(timing);
        return byClass(i -> left(
                stock.get(i),
                fishing.get(i).times(fished.times(stepLength())),
                natural(i).times(timing * stepLength())));
    }

    @Override
    public Optional<Expr> recruits(List<Expr> stock) {
        return renewal(Expr.ONE).map(renewal -> renewal.recruitsFrom(renewal.newborns(stock)));
    }

    /** That of a share of the recruits. */
    Optional<Renewal> renewal(Expr share) {
        return biology.recruitment().map(law -> new Renewal() {
            @Override
            public Expr newborns(List<Expr> stock) {
                return biology.newborns(stock);
            }

            @Override
            public Expr recruitsFrom(Expr newborns) {
                return law.recruits(newborns).times(newbornSurvival.times(share));
            }
        });
    }

    @Override
    public Optional<List<Expr>> knownFishing(Expr effort) {
        return fishery.mortality(effort, biology.mortality(), stepLength());
    }

    /** In years. */
    double stepLength() {
        return 1.0 / biology.step().perYear();
    }

    /** What one of the law's recruits adds to each class at the end of a step. */
    List<Expr> recruitShares() {
        return recruitsInto.map(PerClass::values).orElseGet(() -> byClass(i -> i == 0 ? aging : Expr.ZERO));
    }

    /** The fish of each class that live to spawn. */
    List<Expr> atSpawning(List<Expr> stock, List<Expr> fishing) {
        return byClass(i -> left(
                stock.get(i),
                fishing.get(i).times(biology.fBeforeSpawning().get(i)),
                natural(i).times(biology.mBeforeSpawning().get(i))));
    }

    /** The share of a class's survivors that is still in it a year later. */
    Expr shareStaying(int i) {
        return i < transition.size()
                ? Expr.ONE.minus(transition.get(i))
                : biology.span().plusGroup() ? Expr.ONE : Expr.ONE.minus(aging);
    }

    private static Expr left(Expr fish, Expr fishing, Expr natural) {
        return fish.times(fishing.plus(natural).negate().exp());
    }

    private Expr natural(int i) {
        return biology.mortality().get(i);
    }

    private List<Expr> byClass(IntFunction<Expr> value) {
        return IntStream.range(0, biology.classes().size()).mapToObj(value).toList();
    }
}
