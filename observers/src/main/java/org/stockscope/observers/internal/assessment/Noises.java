package org.stockscope.observers.internal.assessment;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.Normal;
import org.stockscope.distribution.NormalMixture;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.PerClass;

/** The model's standard deviations: fixed where the user gave one, else to be estimated from a usual value. */
final class Noises {
    /** The least that a given sd may be. */
    private static final double LEAST_GIVEN = 0.001;

    /** Data without outliers say nothing of the tails' two parameters, so their logit and log have a prior. */
    private static final double TAILS_PRIOR_SD = 1;

    /** That of SPiCT's prior on the log of a ratio of two noises. */
    private static final double RATIO_PRIOR_SD = 2;

    /** Under those priors a noise may be tiny, as long as the other is too. */
    private static final double RATIO_WIDENING = 100;

    /** Nearer to one, the selection could hardly change at all. */
    private static final double USUAL_CORRELATION_LIMIT = 0.99;

    private final boolean tied;
    private final Set<VarianceParameter> withoutPrior = new HashSet<>();
    private final Settings settings;
    private final Formulation.UsualNoises usual;
    private final Groups processGroups;
    private final Parameters parameters;
    private final Consumer<Message> warn;

    Noises(Settings settings, Formulation formulation, Parameters parameters, Consumer<Message> warn) {
        this.settings = settings;
        usual = formulation.usualNoises();
        tied = formulation.tiesNoises();
        processGroups = Groups.of(
                "process_noise_groups",
                settings.coupling().processNoiseGroups().orElse(List.of()),
                () -> Message.of("error-groups-of-the-model", "the model"),
                formulation.problem().classes());
        this.parameters = parameters;
        this.warn = warn;
    }

    VarianceParameter recruitment() {
        if (processGroups.suffixOf(0).filter(suffix -> !suffix.isEmpty()).isPresent()) {
            throw BadInputException.about(
                    "process_noise_groups",
                    Message.of(
                            "error-first-class-in-process-groups",
                            "process_noise_groups lists the first class, which has recruitment_noise: take it out"));
        }
        return deviation("recruitment_noise", settings.noises().recruitmentNoise(), 0.6, usual.priorSd(), 1);
    }

    /** One for all classes, unless the user gave a list or groups. */
    VarianceParameter process(int index) {
        Optional<PerClass> given = settings.noises().processNoise();
        Optional<String> ownValue = given.filter(
                        sds -> sds.values().stream().distinct().count() > 1)
                .map(sds -> "." + sds.classes().get(index));
        refuseGroups(
                "process_noise_groups",
                processGroups,
                () -> Message.of("error-groups-of-the-process", "the process"),
                ownValue.isPresent() ? Optional.of(Expr.ONE) : given.map(sds -> sds.get(index)));
        return deviation(
                "process_noise"
                        + ownValue.or(() -> processGroups.suffixOf(index)).orElse(""),
                given.map(sds -> sds.get(index)),
                usual.process(),
                usual.priorSd(),
                1);
    }

    /** That of a fleet's F of one class. */
    VarianceParameter fishing(Series caught, int index) {
        Groups groups = Groups.of("fishing_noise_groups", settings.coupling().fishingNoiseGroups(), caught);
        refuseGroups(
                "fishing_noise_groups",
                groups,
                () -> Message.ofText(caught.name()),
                settings.noises().fishingNoise());
        return deviation(
                "fishing_noise" + FleetFishing.suffixOf(caught.fleet())
                        + groups.suffixOf(index).orElse(""),
                settings.noises().fishingNoise(),
                0.2,
                usual.priorSd(),
                1);
    }

    static String correlationNameOf(Series caught) {
        return "fishing_correlation" + FleetFishing.suffixOf(caught.fleet());
    }

    VarianceParameter fishingCorrelation(Series caught) {
        String name = correlationNameOf(caught);
        Optional<Double> given = settings.noises().fishingCorrelation().flatMap(all -> all.get(caught.name()));
        refuseShared(name, given.isPresent());
        double limit = settings.noises().fishingCorrelationLimit().orElse(USUAL_CORRELATION_LIMIT);
        return parameters.variance(
                name,
                Parameters.Kind.CORRELATION,
                own -> given.map(value -> VarianceParameter.fixed(own, value))
                        .orElseGet(() -> VarianceParameter.correlation(own, 0.8, -limit, limit)));
    }

    /** The name of each column's noise: one for all, but for those that {@code noise_groups} sets apart. */
    List<String> namesOf(Series series) {
        String name = series.kind().isCatch()
                ? "catch_noise" + FleetFishing.suffixOf(series.fleet())
                : "survey_noise." + series.name();
        Groups groups = Groups.of("noise_groups", settings.coupling().noiseGroups(), series);
        refuseGroups("noise_groups", groups, () -> Message.ofText(series.name()), givenFor(series));
        return IntStream.range(0, series.labels().size())
                .mapToObj(i -> name + groups.suffixOf(i).orElse(""))
                .toList();
    }

    /**
     * A noise of a series, by one of those names.
     *
     * @param scale how many times a usual sd it is likely to be, as under weights
     * @param widening how much further than an sd it may run
     */
    VarianceParameter of(Series series, String name, double scale, double widening) {
        boolean isCatch = series.kind().isCatch();
        return deviation(
                name,
                givenFor(series),
                scale * (isCatch ? usual.caught() : usual.survey()),
                isCatch ? usual.priorSd() : usual.surveyPriorSd(),
                widening);
    }

    /** The priors of SPiCT: an index is about as noisy as the process, and a catch as its F. A noise that the user has set needs none. */
    List<StateSpace.Prior> ratios(List<Measurements.Used> columns) {
        Map<VarianceParameter, VarianceParameter> against = new LinkedHashMap<>();
        columns.stream()
                .filter(unused -> tied)
                .forEach(column -> column.sd()
                        .noise()
                        .filter(withoutPrior::contains)
                        .ifPresent(noise -> against.put(
                                noise, column.series().kind().isCatch() ? fishing(column.series(), 0) : process(0))));
        return against.entrySet().stream()
                .map(pair -> new StateSpace.Prior(
                        pair.getKey()
                                .value()
                                .log()
                                .minus(pair.getValue().value().log()),
                        RATIO_PRIOR_SD))
                .toList();
    }

    /** The error of a series' log, given its sd. All series share the two parameters of the heavy tails. */
    Distribution errorOf(Expr sd, Function<VarianceParameter, Expr> valueOf) {
        List<Expr> tails = tails().stream().map(valueOf).toList();
        return tails.isEmpty() ? new Normal(sd) : new NormalMixture(sd, tails.get(0), tails.get(1));
    }

    /** The share of usual errors, and how much wider the others are; none unless the fit is robust. */
    List<VarianceParameter> tails() {
        return !settings.isRobust()
                ? List.of()
                : List.of(
                        parameters.variance(
                                "robust_share",
                                Parameters.Kind.TAILS,
                                name -> VarianceParameter.majority(name, 0.95, TAILS_PRIOR_SD)),
                        parameters.variance(
                                "robust_widening",
                                Parameters.Kind.TAILS,
                                name -> VarianceParameter.factor(name, 15, TAILS_PRIOR_SD)));
    }

    private Optional<Expr> givenFor(Series series) {
        return series.kind().isCatch()
                ? settings.noises().catchNoise()
                : settings.noises().surveyNoise().flatMap(values -> values.get(series.name()));
    }

    private static void refuseGroups(String key, Groups groups, Supplier<Message> owner, Optional<Expr> given) {
        if (!groups.isEmpty() && given.filter(sd -> sd.constant().isPresent()).isPresent()) {
            throw BadInputException.about(
                    key,
                    Message.of(
                                    "error-groups-of-given-noise",
                                    "{key} cannot split {owner}, whose noise is given: remove one of them")
                            .with("key", key)
                            .with("owner", owner.get()));
        }
    }

    private void refuseShared(String name, boolean given) {
        if (given && parameters.isShared(name)) {
            throw BadInputException.about(
                    "shared",
                    Message.of(
                                    "error-shared-and-given",
                                    "shared lists {name}, which another key gives a value: give that under fixed instead")
                            .with("name", name));
        }
    }

    private VarianceParameter deviation(
            String name, Optional<Expr> given, double guess, double priorSd, double widening) {
        refuseShared(name, given.filter(sd -> sd.constant().isPresent()).isPresent());
        return parameters.variance(name, Parameters.Kind.NOISE, own -> {
            if (given.isEmpty()) {
                VarianceParameter noise =
                        VarianceParameter.deviation(own, guess, priorSd, widening * (tied ? RATIO_WIDENING : 1));
                withoutPrior.add(noise);
                return noise;
            }
            OptionalDouble known = given.get().constant();
            if (known.isEmpty()) {
                Unknown wanted = Unknown.in(List.of(given.get())).stream()
                        .findFirst()
                        .orElseThrow(() -> BadInputException.about(
                                "process_noise",
                                Message.of("error-noise-as-table", "a noise cannot be a table: give numbers")));
                return VarianceParameter.deviation(
                        own, wanted.guess(), wanted.priorSd().orElse(priorSd), widening);
            }
            if (known.getAsDouble() < LEAST_GIVEN) {
                warn.accept(Message.of(
                                "noise-raised", "{noise} is raised to {least}: the method needs some noise everywhere.")
                        .with("noise", own)
                        .with("least", LEAST_GIVEN));
            }
            return VarianceParameter.fixed(own, Math.max(LEAST_GIVEN, known.getAsDouble()));
        });
    }
}
