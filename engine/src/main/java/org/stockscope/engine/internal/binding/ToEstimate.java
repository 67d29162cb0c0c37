package org.stockscope.engine.internal.binding;

import java.util.Optional;
import org.stockscope.math.Unknown;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** The keys of a number that is to be estimated. */
public record ToEstimate(
        @Param(doc = "the first guess") double estimate,

        @Param(doc = "standard deviation of a prior on its log, or on itself if it is signed", above = 0)
        Optional<Double> priorSd,

        @Param(doc = "true if it may have either sign, which a guess of 0 or less implies")
        Optional<Boolean> signed) {

    /** The parameter, within the range of its key. */
    Unknown at(Site site) {
        Param range = site.key().param();
        double least = Math.max(range.above(), range.atLeast());
        double ceiling = Math.min(range.below(), range.atMost());
        if (signed.orElse(false) && least >= 0) {
            throw site.fault(Message.of(
                            "error-estimate-has-one-sign",
                            "{key} must be {range,and}, so it has no other sign: remove signed")
                    .with("key", site.key().name())
                    .with("range", site.key().range()));
        }
        double floor = signed.orElse(estimate <= 0) ? least : Math.max(0, least);
        if (!(floor < estimate && estimate < ceiling)) {
            throw site.fault((floor > least
                            ? Message.of(
                                    "error-guess-not-positive",
                                    "the guess for {key} must be above 0 unless it is signed")
                            : Message.of(
                                            "error-guess-out-of-range",
                                            "the guess for {key} must be {range,and}, and off those limits")
                                    .with("range", site.key().range()))
                    .with("key", site.key().name()));
        }
        Unknown unknown = (least < 0 ? Unknown.signed(site.path(), estimate) : Unknown.of(site.path(), estimate))
                .between(floor, ceiling);
        return priorSd.map(unknown::withPriorSd).orElse(unknown);
    }

    /** A parameter of a key that was left out. Whoever fits it must look for its scale. */
    static Unknown unguessed(Key key, String path) {
        double floor = Math.max(key.param().above(), key.param().atLeast());
        double ceiling = Math.min(key.param().below(), key.param().atMost());
        double from = Double.isFinite(floor) ? floor : Math.min(0, ceiling - 1);
        double guess = Double.isFinite(ceiling) ? (from + ceiling) / 2 : from + 1;
        return (floor < 0 ? Unknown.signed(path, guess) : Unknown.of(path, guess)).between(floor, ceiling);
    }
}
