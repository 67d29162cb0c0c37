package org.stockscope.models.internal.structured;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.math.Expr;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.AgeSpan;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.UnusedKeys;
import org.stockscope.text.Labels;

/** The keys that describe the fish. */
record Biology(
        @Param(doc = "natural mortality M", unit = "1/year", atLeast = 0, carriedForward = true)
        PerClass naturalMortality,

        @Param(doc = "newborns per fish; maturity x stock_weight if left out", atLeast = 0, carriedForward = true)
        Optional<PerClass> fecundity,

        @Param(doc = "the law; a simulation, open-loop and luenberger need one")
        Optional<RecruitmentLaw> recruitment,

        @Param(doc = "mean weight of a fish in the sea", mayBeAllZero = false, atLeast = 0, carriedForward = true)
        Optional<PerClass> stockWeight,

        @Param(
                doc = "mean weight of a fish in the catch; stock_weight if left out",
                mayBeAllZero = false,
                atLeast = 0,
                carriedForward = true)
        Optional<PerClass> catchWeight,

        @Param(
                doc = "share that is mature",
                mayBeAllZero = false,
                atLeast = 0,
                usuallyAtMost = 1,
                carriedForward = true)
        Optional<PerClass> maturity,

        @Param(doc = "share of F before spawning", atLeast = 0, atMost = 1, orElse = "0", carriedForward = true)
        PerClass fBeforeSpawning,

        @Param(doc = "share of M before spawning", atLeast = 0, atMost = 1, orElse = "0", carriedForward = true)
        PerClass mBeforeSpawning,

        @Param(doc = "the ages over which F is averaged; all if left out")
        Optional<AgeRange> fbar,

        @Inline AgeSpan span)
        implements UnusedKeys {
    static final Message NO_LAW = Message.of("model-without-law", "the model has no recruitment law");

    Biology {
        if (recruitment.isPresent() && fecundity.isEmpty() && (maturity.isEmpty() || stockWeight.isEmpty())) {
            throw BadInputException.about(
                    "recruitment", "a recruitment law needs fecundity, or both maturity and stock_weight: add them");
        }
        List<String> classes = naturalMortality.classes();
        if (fbar.isPresent() && within(fbar.get(), classes).size() != fbar.get().size()) {
            throw BadInputException.about(
                    "fbar",
                    "fbar must lie within the classes, which are " + String.join(", ", classes)
                            + "; those that are not ages count from 1");
        }
    }

    @Override
    public List<Message> unusedKeys() {
        List<Message> unused = new ArrayList<>();
        if (recruitment.isEmpty()) {
            unused.add(UnusedKeys.warning("fecundity", NO_LAW));
        }
        if (matureWeight().isEmpty()) {
            Message why = Message.of("no-ssb", "the SSB needs both maturity and stock_weight");
            List.of("maturity", "f_before_spawning", "m_before_spawning")
                    .forEach(key -> unused.add(UnusedKeys.warning(key, why)));
        }
        return unused;
    }

    /** The indices of the classes over which F is averaged. */
    List<Integer> averaged() {
        return fbar.map(ages -> within(ages, classes()))
                .orElseGet(() -> IntStream.range(0, classes().size()).boxed().toList());
    }

    private static List<Integer> within(AgeRange ages, List<String> classes) {
        return IntStream.range(0, classes.size())
                .filter(i -> ages.contains(Labels.ageOf(classes.get(i)).orElse(i + 1)))
                .boxed()
                .toList();
    }

    List<String> classes() {
        return naturalMortality.classes();
    }

    /** The weight of spawners that one fish of each class stands for, before any of the year's deaths. */
    Optional<List<Expr>> matureWeight() {
        return maturity.flatMap(mature -> stockWeight.map(weight -> Expr.products(mature.values(), weight.values())));
    }

    /** The x of the recruitment law. */
    Expr newborns(List<Expr> stock) {
        return Expr.dot(
                stock, fecundity.map(PerClass::values).or(this::matureWeight).orElseThrow());
    }
}
