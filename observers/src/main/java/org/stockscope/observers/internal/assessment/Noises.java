package org.stockscope.observers.internal.assessment;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stockscope.data.Series;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.Normal;
import org.stockscope.distribution.NormalMixture;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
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

    private final Settings settings;
    private final Formulation.UsualNoises usual;
    private final Map<String, Double> fixed;
    private final Consumer<Message> warn;
    private final Map<String, VarianceParameter> made = new LinkedHashMap<>();

    Noises(Settings settings, Formulation formulation, Consumer<Message> warn) {
        this.settings = settings;
        usual = formulation.usualNoises();
        fixed = formulation.problem().fixed();
        this.warn = warn;
    }

    /** Those that have been asked for so far, in that order. */
    List<VarianceParameter> made() {
        return List.copyOf(made.values());
    }

    VarianceParameter recruitment() {
        return deviation("recruitment_noise", settings.recruitmentNoise(), 0.6, usual.priorSd());
    }

    /** One for all classes, unless the user gave a list. */
    VarianceParameter process(int index) {
        Optional<PerClass> given = settings.processNoise();
        String name = given.filter(sds -> sds.values().stream().distinct().count() > 1)
                .map(sds -> "process_noise." + sds.classes().get(index))
                .orElse("process_noise");
        return deviation(name, given.map(sds -> sds.get(index)), usual.process(), usual.priorSd());
    }

    VarianceParameter fishing() {
        return deviation("fishing_noise", settings.fishingNoise(), 0.2, usual.priorSd());
    }

    VarianceParameter fishingCorrelation() {
        return held(
                "fishing_correlation",
                name -> settings.fishingCorrelation()
                        .map(given -> VarianceParameter.fixed(name, given))
                        .orElseGet(() -> VarianceParameter.correlation(name, 0.8)));
    }

    /** The noise of each column of a series: one for all, but for those that {@code noise_groups} sets apart. */
    List<VarianceParameter> of(Series observed) {
        String series = observed.name();
        List<String> labels = observed.labels();
        boolean isCatch = observed.kind().isCatch();
        String name = !isCatch
                ? "survey_noise." + series
                : observed.fleet().equals(Series.ALL_FLEETS) ? "catch_noise" : "catch_noise." + observed.fleet();
        Optional<Expr> given =
                isCatch ? settings.catchNoise() : settings.surveyNoise().flatMap(values -> values.get(series));
        List<List<String>> groups = settings.noiseGroups().orElse(Map.of()).getOrDefault(series, List.of());
        if (!groups.isEmpty()
                && (labels.contains("")
                        || given.filter(sd -> sd.constant().isPresent()).isPresent())) {
            throw BadInputException.about(
                    "noise_groups",
                    "noise_groups cannot split " + series
                            + ", which has no classes or a fixed noise: remove one of them");
        }
        String[] names = new String[labels.size()];
        Arrays.fill(names, name);
        for (List<String> group : groups) {
            for (String label : group) {
                int column = Settings.classOf("noise_groups", label, labels);
                if (!names[column].equals(name)) {
                    throw BadInputException.about(
                            "noise_groups",
                            "noise_groups lists the class " + label + " of " + series + " twice: keep it in one group");
                }
                names[column] = name + "." + group.get(0);
            }
        }
        return Arrays.stream(names)
                .map(each -> deviation(
                        each,
                        given,
                        isCatch ? usual.caught() : usual.survey(),
                        isCatch ? usual.priorSd() : usual.surveyPriorSd()))
                .toList();
    }

    /** The error of a series' log, given its noise. All series share the two parameters of the heavy tails. */
    Distribution errorOf(VarianceParameter noise) {
        return tails().isEmpty()
                ? new Normal(noise.value())
                : new NormalMixture(
                        noise.value(), tails().get(0).value(), tails().get(1).value());
    }

    /** The share of usual errors, and how much wider the others are; none unless the fit is robust. */
    List<VarianceParameter> tails() {
        return !settings.isRobust()
                ? List.of()
                : List.of(
                        held("robust_share", name -> VarianceParameter.majority(name, 0.95, TAILS_PRIOR_SD)),
                        held("robust_widening", name -> VarianceParameter.factor(name, 15, TAILS_PRIOR_SD)));
    }

    private VarianceParameter held(String key, Function<String, VarianceParameter> otherwise) {
        return made.computeIfAbsent(
                key,
                name -> fixed.containsKey(name)
                        ? VarianceParameter.fixed(name, fixed.get(name))
                        : otherwise.apply(name));
    }

    private VarianceParameter deviation(String name, Optional<Expr> key, double guess, double priorSd) {
        return made.computeIfAbsent(name, unused -> {
            Optional<Expr> given =
                    Optional.ofNullable(fixed.get(name)).map(Expr::of).or(() -> key);
            if (given.isEmpty()) {
                return VarianceParameter.deviation(name, guess, priorSd);
            }
            OptionalDouble known = given.get().constant();
            if (known.isEmpty()) {
                Unknown wanted = Unknown.in(List.of(given.get())).stream()
                        .findFirst()
                        .orElseThrow(() ->
                                BadInputException.about("process_noise", "a noise cannot be a table: give numbers"));
                return VarianceParameter.deviation(
                        name, wanted.guess(), wanted.priorSd().orElse(priorSd));
            }
            if (known.getAsDouble() < LEAST_GIVEN) {
                warn.accept(Message.of(
                                "noise-raised", "{noise} is raised to {least}: the method needs some noise everywhere.")
                        .with("noise", name)
                        .with("least", LEAST_GIVEN));
            }
            return VarianceParameter.fixed(name, Math.max(LEAST_GIVEN, known.getAsDouble()));
        });
    }
}
