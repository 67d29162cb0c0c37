package org.stockscope.models.internal.lifehistory;

import java.util.List;
import java.util.Optional;
import org.stockscope.model.Capability;
import org.stockscope.model.LifeHistory;
import org.stockscope.models.internal.RemedyMessages;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

@Type(name = "life-history", summary = "Growth and maturity alone: for the observers lbspr and indicators")
record LifeHistoryModel(
        @Param(doc = "the mean length of the oldest fish, in the unit of the lengths", above = 0)
        Optional<Double> linf,

        @Param(key = "m_over_k", doc = "natural mortality over k; indicators takes 1.5 if it is left out", above = 0)
        Optional<Double> mOverK,

        @Param(doc = "von Bertalanffy's rate of growth, which chooses among ICES's rules", unit = "1/year", above = 0)
        Optional<Double> k,

        @Param(doc = "the length at which half of the fish are mature", above = 0)
        Optional<Double> l50,

        @Param(doc = "the length at which 95% are", above = 0)
        Optional<Double> l95,

        @Param(doc = "the coefficient of variation of linf between fish; 0.1 if left out", above = 0, atMost = 0.4)
        Optional<Double> linfCv,

        @Param(
                doc = "the power of length to which a fish's eggs are in proportion; 3 if left out",
                above = 0,
                atMost = 10)
        Optional<Double> fecundityPower)
        implements RemedyMessages {

    LifeHistoryModel {
        if (l50.isPresent() && l95.filter(length -> length <= l50.get()).isPresent()) {
            throw BadInputException.about(
                    "l95", Message.of("error-l95-not-above-l50", "l95 must be above l50: correct one of them"));
        }
        if (linf.isPresent()
                && l50.filter(length -> length >= linf.get() || length < linf.get() / 8)
                        .isPresent()) {
            throw BadInputException.about(
                    "l50",
                    Message.of(
                                    "error-l50-unlike-linf",
                                    "fish mature at 0.3 to 0.9 of linf, but l50 is {share,2} of it: give both in the same unit")
                            .with("share", l50.get() / linf.get()));
        }
    }

    @Override
    public List<String> classes() {
        return List.of();
    }

    @Override
    public List<Capability> capabilities() {
        return List.of(new LifeHistory(linf, mOverK, k, l50, l95, linfCv.orElse(0.1), fecundityPower.orElse(3.0)));
    }

    @Override
    public Optional<Message> remedyMessageFor(Class<? extends Capability> lacking) {
        return Optional.of(Message.of(
                "error-cannot-use-life-history",
                "it cannot use life-history, which has no equations: choose lbspr or indicators, or another model"));
    }
}
