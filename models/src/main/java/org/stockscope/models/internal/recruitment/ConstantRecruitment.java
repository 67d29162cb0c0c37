package org.stockscope.models.internal.recruitment;

import java.util.List;
import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

@Type(name = "constant", summary = "The same recruits from any stock, or the same within each period")
record ConstantRecruitment(
        @Param(doc = "the recruits; with breaks, a list with those of each period", above = 0)
        List<Expr> mean,

        @Param(doc = "the last year class of each period but the last, by its year of spawning")
        Optional<List<Integer>> breaks)
        implements RecruitmentLaw {

    ConstantRecruitment {
        List<Integer> years = breaks.orElse(List.of());
        if (mean.size() != years.size() + 1) {
            throw BadInputException.about(
                    "mean",
                    Message.of(
                                    "error-means-unlike-periods",
                                    "mean has {values,count,value} for {periods,count,period}: give one more than there are breaks")
                            .with("values", mean.size())
                            .with("periods", years.size() + 1));
        }
        if (!years.equals(years.stream().distinct().sorted().toList())) {
            throw BadInputException.about(
                    "breaks",
                    Message.of("error-breaks-must-rise", "breaks must rise: list each year once, the earliest first"));
        }
    }

    @Override
    public Expr recruits(Expr x) {
        Expr recruits = mean.get(0);
        for (int i = 1; i < mean.size(); i++) {
            Expr after = Expr.TIME.minus(breaks.orElseThrow().get(i - 1) + 0.5).step();
            recruits = recruits.times(Expr.ONE.minus(after)).plus(mean.get(i).times(after));
        }
        return recruits;
    }
}
