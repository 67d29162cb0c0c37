package org.stockscope.advice.internal.analyses;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.advice.internal.points.ModelTraits;
import org.stockscope.advice.internal.points.PastYears;
import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** The keys of a forecast that only a {@code method} uses. */
public record IcesKeys(
        @Param(doc = "the year that the futures start from: that of the last catch, or the next if a survey reaches it")
        Optional<Integer> baseYear,

        @Param(doc = "with a method, the years whose mean selection is fixed; by default each future keeps its own")
        Optional<AgeRange> selectionYears,

        @Param(
                doc = "with a method, how many of the last estimates of recruitment give way to the geometric mean",
                atLeast = 0)
        Optional<Integer> replaceRecruits) {
    /** Those that are given. */
    List<String> given() {
        return Stream.of(
                        baseYear.map(unused -> "base_year"),
                        selectionYears.map(unused -> "selection_years"),
                        replaceRecruits.map(unused -> "replace_recruits"))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Refuses a model or years that the method cannot work with. */
    void require(Problem problem, Observations data) {
        if (!ModelTraits.hasAges(problem)) {
            throw new BadInputException(
                    Message.of(
                            "error-method-needs-ages",
                            "a method needs a model with ages in whole years and an F for each: remove method, for the forecast that takes any model"));
        }
        int most = problem.classes().size() - 1;
        if (replaceRecruits.orElse(0) > most) {
            throw new BadInputException(Message.of(
                            "error-replace-recruits-too-many",
                            "replace_recruits reaches the last class, which holds several year classes: lower it to {most,whole} or less")
                    .with("most", most));
        }
        selectionYears.ifPresent(years -> PastYears.require("selection_years", years, data));
    }
}
