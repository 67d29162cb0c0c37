package org.stockscope.io.internal.sam;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockscope.spi.Message;

/** Sorts a configuration's keys into those that are translated, those that change no fit, and those that must be off. */
final class KnownKeys {
    private static final Set<String> TRANSLATED = Set.of(
            "minAge",
            "maxAge",
            "maxAgePlusGroup",
            "corFlag",
            "keyVarLogN",
            "keyVarLogP",
            "obsCorStruct",
            "stockRecruitmentModelCode",
            "constRecBreaks",
            "noScaledYears",
            "keyScaledYears",
            "keyParScaledYA",
            "fbarRange",
            "keyBiomassTreat",
            "fixVarToWeight",
            "keyXtraSd");

    private static final List<String> HARMLESS = List.of(
            "keyStockWeight*",
            "keyCatchWeight*",
            "keyMature*",
            "keyMortality*",
            "mortalityModelMeanStructure",
            "simFlag",
            "resFlag",
            "hockeyStickCurve");

    private static final Message REVERTING_F = Message.of("error-sam-reverting-f", "an F that reverts to a mean");
    private static final Message SEASONS = Message.of("error-sam-seasons", "seasons");

    private static final List<Feature> UNSUPPORTED = List.of(
            new Feature(
                    "obsLikelihoodFlag",
                    "LN",
                    Message.of("error-sam-logistic-normal", "the additive logistic normal likelihood")),
            new Feature("fracMixF", "0", Message.of("error-sam-tails-of-f", "heavy tails in the steps of F")),
            new Feature("fracMixN", "0", Message.of("error-sam-tails-of-n", "heavy tails in the errors of N")),
            new Feature(
                    "fracMixObs",
                    "0",
                    Message.of("error-sam-tails-of-observations", "SAM's heavy tails in the observations")),
            new Feature(
                    "logNMeanAssumption",
                    "0",
                    Message.of("error-sam-mean-of-n", "a process that predicts the mean or the mode of N")),
            new Feature(
                    "initState",
                    "0",
                    Message.of("error-sam-initial-state", "an estimated state before the first year")),
            new Feature(
                    "stockWeightModel",
                    "0",
                    Message.of("error-sam-stock-weight-model", "a model of the stock weights")),
            new Feature(
                    "catchWeightModel",
                    "0",
                    Message.of("error-sam-catch-weight-model", "a model of the catch weights")),
            new Feature("matureModel", "0", Message.of("error-sam-maturity-model", "a model of maturity")),
            new Feature("mortalityModel", "0", Message.of("error-sam-mortality-model", "a model of natural mortality")),
            new Feature("keyLogFmu", "-1", REVERTING_F),
            new Feature("keyLogFrho", "-1", REVERTING_F),
            new Feature("keyLogFbound*", "-1", Message.of("error-sam-bounds-on-f", "bounds on F")),
            new Feature("keyLogFseason", "-1", Message.of("error-sam-f-by-season", "F by season")),
            new Feature(
                    "recruitmentAutocorrelation",
                    "0",
                    Message.of("error-sam-autocorrelated-recruitment", "autocorrelated recruitment")),
            new Feature("seasonFixedEffect", "0", Message.of("error-sam-effects-of-seasons", "effects of seasons")),
            new Feature("keyScaleMModel", "0", Message.of("error-sam-scaled-mortality", "a scaled natural mortality")),
            new Feature(
                    "recVarScaleDegree",
                    "0",
                    Message.of(
                            "error-sam-recruitment-variance", "a variance of recruitment that changes with the stock")),
            new Feature("seasonTimes", "0 1", SEASONS),
            new Feature("isFishingSeason", "1", Message.of("error-sam-closed-seasons", "seasons without fishing")),
            new Feature(
                    "fecundityScaling", "1", Message.of("error-sam-fecundity-power", "fecundity as a power of weight")),
            new Feature("seasonFirstYear", "-Inf", SEASONS));

    /** What a key turns on, unless its values are {@code off}. */
    private record Feature(String key, String off, Message meaning) {
        Optional<SamKey.Value> turnedOn(SamKey given) {
            List<String> words = SamFile.wordsOf(off);
            List<SamKey.Value> values = given.values();
            return IntStream.range(0, values.size())
                    .filter(i -> !isOff(values.get(i), words.get(Math.min(i, words.size() - 1))))
                    .mapToObj(values::get)
                    .findFirst();
        }

        private static boolean isOff(SamKey.Value value, String word) {
            return word.equals("-1")
                    ? value.isNone()
                    : value.text().equals(word) || (word.matches("\\d") && value.is(Integer.parseInt(word)));
        }

        Message remedy(SamKey given) {
            return (given.values().size() > 1 && !off.contains(" ")
                            ? Message.of("error-sam-set-each-value", "set each value to {off}")
                            : Message.of("error-sam-set-key", "set it to {off}"))
                    .with("off", off.equals("LN") ? "\"LN\"" : off);
        }
    }

    private KnownKeys() {}

    static boolean isKnown(String name) {
        return TRANSLATED.contains(name)
                || Arrays.stream(Matrix.values())
                        .anyMatch(matrix -> matrix.key().equals(name))
                || isHarmless(name)
                || featureOf(name).isPresent();
    }

    static void check(SamFile file, Objections objections) {
        for (SamKey key : file.keys()) {
            if (!isKnown(key.name())) {
                objections.refuse(
                        key.place(),
                        Message.of(
                                        "error-sam-unknown-key",
                                        "the key '{key}' is not known, and may change the model: correct its name, or remove it and its values to go on without it")
                                .with("key", key.name()));
            }
            if (isHarmless(key.name()) && key.values().stream().anyMatch(value -> !value.isNone() && !value.is(0))) {
                objections.idle(Message.of("init-sam-harmless-key", "{key}, which does not change this fit")
                        .with("key", key.name()));
            }
            featureOf(key.name())
                    .ifPresent(feature -> feature.turnedOn(key)
                            .ifPresent(value -> objections.refuse(
                                    value.place(),
                                    Message.of(
                                                    "error-sam-feature-unsupported",
                                                    "{key} {value} asks for {feature}, which is not supported: {remedy} to go on without it")
                                            .with("key", key.name())
                                            .with("value", value.text())
                                            .with("feature", feature.meaning())
                                            .with("remedy", feature.remedy(key)))));
        }
    }

    private static boolean isHarmless(String name) {
        return HARMLESS.stream().anyMatch(pattern -> matches(pattern, name));
    }

    private static Optional<Feature> featureOf(String name) {
        return UNSUPPORTED.stream()
                .filter(feature -> matches(feature.key(), name))
                .findFirst();
    }

    private static boolean matches(String pattern, String name) {
        return pattern.endsWith("*") ? name.startsWith(pattern.replace("*", "")) : name.equals(pattern);
    }
}
