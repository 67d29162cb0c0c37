package org.stockscope.io.internal.sam;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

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

    private static final List<Feature> UNSUPPORTED = List.of(
            new Feature("obsLikelihoodFlag", "LN", "the additive logistic normal likelihood"),
            new Feature("fracMixF", "0", "heavy tails in the steps of F"),
            new Feature("fracMixN", "0", "heavy tails in the errors of N"),
            new Feature("fracMixObs", "0", "SAM's heavy tails in the observations"),
            new Feature("logNMeanAssumption", "0", "a process that predicts the mean or the mode of N"),
            new Feature("initState", "0", "an estimated state before the first year"),
            new Feature("stockWeightModel", "0", "a model of the stock weights"),
            new Feature("catchWeightModel", "0", "a model of the catch weights"),
            new Feature("matureModel", "0", "a model of maturity"),
            new Feature("mortalityModel", "0", "a model of natural mortality"),
            new Feature("keyLogFmu", "-1", "an F that reverts to a mean"),
            new Feature("keyLogFrho", "-1", "an F that reverts to a mean"),
            new Feature("keyLogFbound*", "-1", "bounds on F"),
            new Feature("keyLogFseason", "-1", "F by season"),
            new Feature("recruitmentAutocorrelation", "0", "autocorrelated recruitment"),
            new Feature("seasonFixedEffect", "0", "effects of seasons"),
            new Feature("keyScaleMModel", "0", "a scaled natural mortality"),
            new Feature("recVarScaleDegree", "0", "a variance of recruitment that changes with the stock"),
            new Feature("seasonTimes", "0 1", "seasons"),
            new Feature("isFishingSeason", "1", "seasons without fishing"),
            new Feature("fecundityScaling", "1", "fecundity as a power of weight"),
            new Feature("seasonFirstYear", "-Inf", "seasons"));

    /** What a key turns on, unless its values are {@code off}. */
    private record Feature(String key, String off, String meaning) {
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

        String remedy(SamKey given) {
            return "set " + (given.values().size() > 1 && !off.contains(" ") ? "each value" : "it") + " to "
                    + (off.equals("LN") ? "\"LN\"" : off);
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
                        "the key '" + key.name()
                                + "' is not known, and may change the model: correct its name, or remove it and its values to go on without it");
            }
            if (isHarmless(key.name()) && key.values().stream().anyMatch(value -> !value.isNone() && !value.is(0))) {
                objections.idle(key.name() + ", which does not change this fit");
            }
            featureOf(key.name())
                    .ifPresent(feature -> feature.turnedOn(key)
                            .ifPresent(value -> objections.refuse(
                                    value.place(),
                                    key.name() + " " + value.text() + " asks for " + feature.meaning()
                                            + ", which is not supported: " + feature.remedy(key)
                                            + " to go on without it")));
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
