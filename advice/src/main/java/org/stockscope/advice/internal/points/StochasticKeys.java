package org.stockscope.advice.internal.points;

import java.util.List;
import java.util.Optional;
import org.stockscope.data.Observations;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Switch;

/** The keys under {@code reference_points.stochastic}, which are EqSim's settings. */
@Switch
public record StochasticKeys(
        @Param(
                doc =
                        "the recruitment laws to choose from, whose numbers are fitted unless given; by default the model's, or else a hockey stick that breaks at blim",
                fitted = true,
                mostItems = 10)
        Optional<List<RecruitmentLaw>> curves,

        @Param(doc = "the years of the SSB whose recruits the curves are fitted to; by default all")
        Optional<AgeRange> ssbYears,

        @Param(doc = "years of SSB to leave out of those") Optional<List<Integer>> withoutYears,

        @Param(doc = "the years that weights, maturity and M are drawn from; by default the last ten")
        Optional<AgeRange> biologyYears,

        @Param(doc = "the years that selection and the landed share are drawn from; by default the last ten")
        Optional<AgeRange> selectionYears,

        @Param(
                doc = "the sd of the yearly innovation in the log of the F that is realised",
                atLeast = 0,
                atMost = 1,
                orElse = "0.212")
        double fcv,

        @Param(doc = "the autocorrelation of that error", above = -1, atMost = 0.9, orElse = "0.423")
        double fphi,

        @Param(doc = "the sd of the log of recruits around a curve; by default that of each fit", atLeast = 0)
        Optional<Double> recruitmentNoise,

        @Param(doc = "whether the recruits' errors are autocorrelated, as the curve's residuals are", orElse = "true")
        boolean autocorrelation,

        @Param(doc = "the sd of the last log SSB, which sets bpa above blim", atLeast = 0, orElse = "0.2")
        double ssbNoise,

        @Param(doc = "what Fmsy makes greatest", orElse = "landings")
        Yield maximise,

        @Param(
                doc = "the end of the grid of F, which has 51 values; by default 1, and more if the yield needs it",
                above = 0,
                atMost = 5)
        Optional<Double> highestF,

        @Param(
                doc = "how many times the curves are fitted and the stock is simulated",
                atLeast = 10,
                atMost = 10_000,
                orElse = "1000")
        int replicates,

        @Param(doc = "the seed of the draws", orElse = "1") long seed) {
    /** The part of the catch that counts. */
    public enum Yield {
        LANDINGS,
        CATCH
    }

    public StochasticKeys {
        if (curves.filter(List::isEmpty).isPresent()) {
            throw BadInputException.about(
                    "curves", Message.of("error-no-recruitment-curve", "there is no curve: add one, such as ricker"));
        }
    }

    /** Refuses years that the data lack. */
    public void require(Observations data) {
        ssbYears.ifPresent(years -> PastYears.require("ssb_years", years, data));
        withoutYears
                .orElse(List.of())
                .forEach(year -> PastYears.require("without_years", new AgeRange(year, year), data));
        biologyYears.ifPresent(years -> PastYears.require("biology_years", years, data));
        selectionYears.ifPresent(years -> PastYears.require("selection_years", years, data));
    }
}
