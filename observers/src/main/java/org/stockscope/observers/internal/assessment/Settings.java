package org.stockscope.observers.internal.assessment;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stockscope.data.Series;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.text.Labels;

/** The keys that {@code smoother} and {@code kalman} share. */
record Settings(
        @Param(doc = "sd of the log of a catch" + Settings.OR_ESTIMATED, atLeast = 0)
        Optional<Expr> catchNoise,

        @Param(
                doc = "sd of the log of the first class, around its law or last year's" + Settings.OR_ESTIMATED,
                atLeast = 0)
        Optional<Expr> recruitmentNoise,

        @Param(
                doc = "sd of the log of each other class, around the model's, over a year" + Settings.OR_ESTIMATED,
                atLeast = 0)
        Optional<PerClass> processNoise,

        @Param(doc = "sd of a year's change in log F" + Settings.OR_ESTIMATED, atLeast = 0)
        Optional<Expr> fishingNoise,

        @Param(
                doc = "correlation of those changes between neighbouring ages" + Settings.OR_ESTIMATED,
                above = -1,
                below = 1)
        Optional<Double> fishingCorrelation,

        @Param(doc = "sd of the log of an index, for all surveys or by name" + Settings.OR_ESTIMATED, atLeast = 0)
        Optional<ByName<Expr>> surveyNoise,

        @Param(doc = "whether F is the model's; by default it is estimated if there is a catch at age")
        Optional<Fishing> fishing,

        @Param(doc = "the age from which all share one F; by default the second oldest")
        Optional<String> fPlateau,

        @Param(
                doc =
                        "the age from which a survey has one catchability, for all or by name; by default its second oldest")
        Optional<ByName<String>> catchabilityPlateau,

        @Param(doc = "ages that share a noise, for catch or a survey's name: {catch: [[1], [2, 3, 4]]}")
        Optional<Map<String, List<List<String>>>> noiseGroups,

        @Param(doc = "true for observation errors with heavy tails, so that a slip in the data does not sink the fit")
        Optional<Boolean> robust) {

    static final String OR_ESTIMATED = "; estimated if left out";

    enum Fishing {
        KNOWN,
        ESTIMATED
    }

    /** Whether F is a state. By default it is where the formulation says so, and where the model does not give it. */
    boolean estimatesFishing(Formulation formulation) {
        Problem problem = formulation.problem();
        return fishing.map(Fishing.ESTIMATED::equals)
                .orElseGet(() -> problem.find(Cohorts.class).isPresent()
                        && (formulation.estimatesFishing()
                                || (problem.find(Survival.class).isEmpty()
                                        && formulation.step().isEmpty())));
    }

    boolean isRobust() {
        return robust.orElse(false);
    }

    Settings madeRobust() {
        return new Settings(
                catchNoise,
                recruitmentNoise,
                processNoise,
                fishingNoise,
                fishingCorrelation,
                surveyNoise,
                fishing,
                fPlateau,
                catchabilityPlateau,
                noiseGroups,
                Optional.of(true));
    }

    /** The class that a key names. */
    static int classOf(String key, String label, List<String> classes) {
        int index = classes.stream().map(Labels::keyOf).toList().indexOf(Labels.keyOf(label));
        if (index < 0) {
            throw BadInputException.about(
                    key, key + " names the class " + label + ": choose from " + String.join(", ", classes));
        }
        return index;
    }

    /** Refuses a name that is not that of a series. */
    void checkNames(Formulation formulation) {
        List<String> catches = formulation.catches().stream().map(Series::name).toList();
        List<String> surveys = formulation.indices().stream()
                .sorted(Comparator.comparing(index -> index.kind() == Series.Kind.EFFORT))
                .map(Series::name)
                .toList();
        refuseOthers("survey_noise", surveyNoise.map(values -> values.named().keySet()), surveys);
        refuseOthers(
                "catchability_plateau",
                catchabilityPlateau.map(values -> values.named().keySet()),
                surveys);
        refuseOthers(
                "noise_groups",
                noiseGroups.map(Map::keySet),
                Stream.concat(catches.stream(), surveys.stream()).toList());
        surveys.stream().filter(catches::contains).findFirst().ifPresent(name -> {
            throw BadInputException.about("data", "a survey may not be named " + name + ": give it another name");
        });
        if (Set.copyOf(catches).size() < catches.size()
                || formulation.catches().stream().map(Series::fleet).distinct().count() < catches.size()) {
            throw BadInputException.about("data", "two catches have the same name or fleet: give each its own");
        }
    }

    private static void refuseOthers(String key, Optional<Set<String>> given, List<String> known) {
        given.orElse(Set.of()).stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw BadInputException.about(
                            key,
                            key + " names '" + name + "', which is not in use: "
                                    + (known.isEmpty() ? "remove it" : "choose from " + String.join(", ", known)));
                });
    }
}
