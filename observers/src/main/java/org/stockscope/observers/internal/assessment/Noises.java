package org.stockscope.observers.internal.assessment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.PerClass;

/** The model's standard deviations: fixed where the user gave one, else to be estimated from a usual value. */
final class Noises {
    /** The least that a given sd may be. */
    private static final double LEAST_GIVEN = 0.001;

    private final Settings settings;
    private final Regime regime;
    private final Consumer<String> warn;
    private final Map<String, VarianceParameter> made = new HashMap<>();

    Noises(Settings settings, Regime regime, Consumer<String> warn) {
        this.regime = regime;
        this.settings = settings;

        this.warn = warn;
    }

    VarianceParameter recruitment() {
        return deviation("recruitment_noise", settings.recruitmentNoise(), 0.6, true);
    }

    /** One for all classes, unless the user gave a list. */
    VarianceParameter process(int index) {
        Optional<PerClass> given = settings.processNoise();
        String name = given.filter(sds -> sds.values().stream().distinct().count() > 1)
                .map(sds -> "process_noise." + sds.classes().get(index))
                .orElse("process_noise");
        return deviation(name, given.map(sds -> sds.get(index)), regime.process, true);
    }

    VarianceParameter fishing() {
        return deviation("fishing_noise", settings.fishingNoise(), 0.2, true);
    }

    VarianceParameter fishingCorrelation() {
        return made.computeIfAbsent(
                "fishing_correlation",
                name -> settings.fishingCorrelation()
                        .map(given -> VarianceParameter.fixed(name, given))
                        .orElseGet(() -> VarianceParameter.correlation(name, 0.8)));
    }

    /** The noise of each column of a series: one for all, but for those that {@code noise_groups} sets apart. */
    List<VarianceParameter> of(String series, List<String> labels) {
        boolean isCatch = series.equals(Column.CATCH);
        String name = isCatch ? "catch_noise" : "survey_noise." + series;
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
        double usual = isCatch ? regime.caught : regime.survey;
        return Arrays.stream(names)
                .map(each -> deviation(each, given, usual, isCatch || regime == Regime.PRODUCTION))
                .toList();
    }

    /** The keys that were given, but for which this model has no use. */
    List<String> unused() {
        return Stream.of(
                        Map.entry(
                                "recruitment_noise", settings.recruitmentNoise().isPresent()),
                        Map.entry("process_noise", settings.processNoise().isPresent()),
                        Map.entry("fishing_noise", settings.fishingNoise().isPresent()),
                        Map.entry(
                                "fishing_correlation",
                                settings.fishingCorrelation().isPresent()),
                        Map.entry("survey_noise", settings.surveyNoise().isPresent()))
                .filter(key ->
                        key.getValue() && made.keySet().stream().noneMatch(name -> name.startsWith(key.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private VarianceParameter deviation(String name, Optional<Expr> given, double usual, boolean weakPrior) {
        return made.computeIfAbsent(name, unused -> {
            double priorSd = weakPrior ? regime.priorSd : Double.POSITIVE_INFINITY;
            if (given.isEmpty()) {
                return VarianceParameter.deviation(name, usual, priorSd);
            }
            OptionalDouble fixed = given.get().constant();
            if (fixed.isEmpty()) {
                Unknown wanted = Unknown.in(List.of(given.get())).stream()
                        .findFirst()
                        .orElseThrow(() ->
                                BadInputException.about("process_noise", "a noise cannot be a table: give numbers"));
                return VarianceParameter.deviation(name, wanted.guess(), wanted.priorSd().orElse(priorSd));
            }
            if (fixed.getAsDouble() < LEAST_GIVEN) {
                warn.accept(name + " is raised to " + LEAST_GIVEN + ": the method needs some noise everywhere.");
            }
            return VarianceParameter.fixed(name, Math.max(LEAST_GIVEN, fixed.getAsDouble()));
        });
    }
}
