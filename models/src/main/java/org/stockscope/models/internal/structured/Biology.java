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
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.TimeStep;
import org.stockscope.spi.UnusedKeys;

/** The keys that describe the fish. */
record Biology(
        @Param(doc = "natural mortality M", unit = "1/year", atLeast = 0, carriedForward = true)
        PerClass naturalMortality,

        @Param(doc = "a factor on the whole of natural_mortality, to try or to estimate another level of it", above = 0)
        Optional<Expr> naturalMortalityFactor,

        @Param(doc = "newborns per fish; maturity x stock_weight if left out", atLeast = 0, carriedForward = true)
        Optional<PerClass> fecundity,

        @Param(doc = "the law; a simulation, open-loop and luenberger need one")
        Optional<RecruitmentLaw> recruitment,

        @Param(
                doc = "years from spawning to the first class; by default the first age, or 1 with fecundity or stages",
                unit = "years",
                atLeast = 0,
                atMost = 30)
        Optional<Integer> recruitmentLag,

        @Param(
                doc =
                        "when the law's spawners are counted; by default at spawning, but with fecundity or stages at the start of the year")
        Optional<SpawnersCounted> spawnersCounted,

        @Param(doc = "mean weight of a fish in the sea", mayBeAllZero = false, atLeast = 0, carriedForward = true)
        Optional<PerClass> stockWeight,

        @Param(
                doc = "mean weight of a fish in the catch; stock_weight if left out",
                mayBeAllZero = false,
                atLeast = 0,
                carriedForward = true,
                ofCatch = true)
        Optional<PerClass> catchWeight,

        @Param(
                doc = "share of the catch in numbers that is landed; it adds landings and discards to the totals",
                atLeast = 0,
                atMost = 1,
                carriedForward = true,
                ofCatch = true)
        Optional<PerClass> landedFraction,

        @Param(
                doc = "mean weight of a fish that is landed; catch_weight if left out",
                atLeast = 0,
                carriedForward = true,
                ofCatch = true)
        Optional<PerClass> landedWeight,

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

        @Inline AgeSpan span,
        @Inline TimeStep step)
        implements UnusedKeys {
    static final Message NO_LAW = Message.of("model-without-law", "the model has no recruitment law");

    enum SpawnersCounted {
        AT_SPAWNING,
        START_OF_YEAR
    }

    Biology {
        if (landedWeight.isPresent() && catchWeight.isEmpty() && stockWeight.isEmpty()) {
            throw BadInputException.about(
                    "landed_weight",
                    Message.of(
                            "error-landed-weight-alone",
                            "landed_weight needs the weight of the whole catch too: add catch_weight"));
        }
        if (recruitment.isPresent() && fecundity.isEmpty() && (maturity.isEmpty() || stockWeight.isEmpty())) {
            throw BadInputException.about(
                    "recruitment",
                    Message.of(
                            "error-law-needs-fecundity",
                            "a recruitment law needs fecundity, or both maturity and stock_weight: add them"));
        }
        if (step.perYear() > 1 && !(isZero(fBeforeSpawning) && isZero(mBeforeSpawning))) {
            throw BadInputException.about(
                    "steps_per_year",
                    Message.of(
                            "error-spawning-time-with-steps",
                            "with steps within the year, spawners are counted at the start of a step: remove f_before_spawning and m_before_spawning"));
        }
        List<String> classes = naturalMortality.classes();
        if (fbar.isPresent() && within(fbar.get(), classes).size() != fbar.get().size()) {
            throw BadInputException.about(
                    "fbar",
                    Message.of(
                                    "error-fbar-outside-classes",
                                    "fbar must lie within the classes, which are {classes,all}; those that are not ages count from 1")
                            .with("classes", classes));
        }
    }

    @Override
    public List<Message> unusedKeys() {
        List<Message> unused = new ArrayList<>();
        if (recruitment.isEmpty()) {
            List.of("fecundity", "recruitment_lag", "spawners_counted")
                    .forEach(key -> unused.add(UnusedKeys.warning(key, NO_LAW)));
        } else if (spawnsAtStartOfYear()) {
            unused.add(UnusedKeys.warning(
                    "spawners_counted", Message.of("spawning-starts-year", "no fish die before spawning")));
        }
        if (matureWeight().isEmpty()) {
            Message why = Message.of("no-ssb", "the SSB needs both maturity and stock_weight");
            unused.add(UnusedKeys.warning("maturity", why));
            if (recruitment.isEmpty() || !spawnersCounted.equals(Optional.of(SpawnersCounted.AT_SPAWNING))) {
                List.of("f_before_spawning", "m_before_spawning")
                        .forEach(key -> unused.add(UnusedKeys.warning(key, why)));
            }
        }
        return unused;
    }

    PerClass mortality() {
        return naturalMortalityFactor
                .map(factor -> new PerClass(
                        classes(),
                        naturalMortality.values().stream().map(factor::times).toList()))
                .orElse(naturalMortality);
    }

    boolean spawnsAtStartOfYear() {
        return isZero(fBeforeSpawning) && isZero(mBeforeSpawning);
    }

    private static boolean isZero(PerClass shares) {
        return shares.values().stream().allMatch(share -> share.is(0));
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
