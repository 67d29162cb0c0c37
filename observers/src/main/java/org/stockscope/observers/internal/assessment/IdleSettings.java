package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.math.Expr;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.UnusedKeys;

/** The settings and the inputs for which a fit has no use. That follows from the kinds of series, whatever their values. */
final class IdleSettings {
    static final Message ONE_F = Message.of("f-not-by-age", "F is not estimated age by age");

    private final Problem problem;
    private final Observations data;
    private final Settings settings;
    private final boolean estimatesFishing;

    /** Whether the model sets the survivors apart from the recruits, and leaves those to the first class. */
    private final boolean hasSurvivors;

    IdleSettings(Problem problem, List<Series> series, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        data = Observations.ofSeries(series.get(0).values().times(), series);
        estimatesFishing = settings.estimatesFishing(Formulation.of(problem, data, settings));
        hasSurvivors = apart().isEmpty()
                && (estimatesFishing || problem.find(Survival.class).isPresent());
    }

    /** Where every class may have both survivors and recruits. */
    private Optional<Recruitment> apart() {
        return problem.find(Recruitment.class)
                .filter(model -> estimatesFishing || problem.find(Step.class).isPresent());
    }

    Set<Input> inputs() {
        Set<Input> ignored = EnumSet.of(Input.FIRST_CLASS_CATCH, Input.EXACT_CATCH, Input.SOLVER);
        boolean hasClasses = problem.dynamics().hasClasses();
        if (!problem.dynamics().isContinuous() && (hasSurvivors || !hasClasses)) {
            ignored.add(Input.START);
        }
        // One biomass has its F from the effort, and is unfished wherever its catch is 0.
        ignored.add(estimatesFishing && hasClasses ? Input.FISHING : Input.CLOSURES);
        if (estimatesFishing
                && (hasClasses || !data.series(Series.Kind.FISHABLE_BIOMASS).isEmpty())) {
            ignored.add(Input.EFFORT);
        }
        if (data.catchAtAge().isPresent()) {
            ignored.add(Input.TOTAL_CATCH);
        }
        return ignored;
    }

    List<Message> warnings() {
        List<Message> unused = new ArrayList<>();
        boolean recruited = apart().map(model -> !model.recruits(
                                Expr.variables("x", problem.classes().size()), Expr.variable("effort"))
                        .is(0))
                .orElse(hasSurvivors && problem.dynamics().hasClasses());
        if (!recruited) {
            unused.add(UnusedKeys.warning(
                    "recruitment_noise",
                    Message.of("no-recruits-apart", "this model does not set its recruits apart")));
        } else if (hasSurvivors && problem.classes().size() == 1) {
            add(
                    unused,
                    Message.of("no-older-class", "there is no older class"),
                    "process_noise",
                    "process_noise_groups");
        }
        if (!estimatesFishing) {
            unused.add(UnusedKeys.warning("fishing_noise", Message.of("f-is-known", "F is known")));
        }
        if (!isByAge(problem, data, estimatesFishing)) {
            add(
                    unused,
                    ONE_F,
                    "fishing_correlation",
                    "fishing_correlation_structure",
                    "fishing_correlation_limit",
                    "f_plateau",
                    "f_groups",
                    "unfished_ages",
                    "fishing_noise_groups");
        } else if (areAllIn(settings.coupling().fGroups(), data.series(Series.Kind.CATCH_AT_AGE))) {
            add(unused, byGroups("f_groups"), "f_plateau");
        }
        if (isByAge(problem, data, estimatesFishing)
                && data.series(Series.Kind.CATCH_AT_AGE).stream().allMatch(this::hasGivenCorrelation)) {
            add(
                    unused,
                    Message.of("correlation-is-given", "fishing_correlation is given"),
                    "fishing_correlation_limit");
        }
        if (data.indices().isEmpty() && !(estimatesFishing && problem.dynamics().observesEffort())) {
            add(unused, Message.of("there-is-no-survey", "there is no survey"), "survey_noise");
        }
        List<Series> byAge = data.indices().stream()
                .filter(index -> index.labels().size() > 1)
                .toList();
        if (byAge.isEmpty()) {
            add(
                    unused,
                    Message.of("no-survey-by-age", "no survey has several ages"),
                    "catchability_plateau",
                    "catchability_groups");
        } else if (areAllIn(settings.coupling().catchabilityGroups(), byAge)) {
            add(unused, byGroups("catchability_groups"), "catchability_plateau");
        }
        if (data.series().stream().noneMatch(series -> series.labels().size() > 1)) {
            add(
                    unused,
                    Message.of("no-series-by-age", "no series has several ages"),
                    "correlation_structure",
                    "correlation_groups");
        }
        if (settings.isRobust()) {
            add(
                    unused,
                    Message.of("robust-is-observed", "a robust fit always takes the observed information"),
                    "information");
        }
        return unused;
    }

    /** Whether each age may have an F of its own. The values can still leave only one. */
    static boolean isByAge(Problem problem, Observations data, boolean estimatesFishing) {
        return estimatesFishing
                && data.catchAtAge().isPresent()
                && problem.classes().size() > 1;
    }

    /** A warning for each set of cells in which there is no value, so that its factor is not estimated. */
    static List<Message> ofCells(Parameters parameters) {
        return parameters.names().stream()
                .filter(name -> (name.startsWith("catch_scaling.") || name.startsWith("extra_noise."))
                        && !parameters.isMade(name))
                .map(name -> Message.of(
                                "cells-without-value",
                                "There is no value in the cells of {parameter}, so that factor is left out.")
                        .with("parameter", name))
                .toList();
    }

    /** A warning for each series that a key names in vain. */
    static List<Message> ofSeries(Settings settings, List<Series> fitted) {
        SeriesKeys keys = settings.series();
        List<Message> warnings = new ArrayList<>();
        keys.catchScaling()
                .orElse(List.of())
                .forEach(cells -> cells.doubt("catch_scaling").ifPresent(warnings::add));
        keys.extraNoise().orElse(Map.of()).values().stream()
                .flatMap(List::stream)
                .forEach(cells -> cells.doubt("extra_noise").ifPresent(warnings::add));
        for (Series series : fitted) {
            BiConsumer<String, Message> warn = (key, why) ->
                    warnings.add(Message.of("key-without-effect-on-series", "{key} has no effect on {series}: {why}.")
                            .with("key", key)
                            .with("series", series.name())
                            .with("why", why));
            boolean byAge = series.labels().size() > 1;
            if (!byAge && names(keys.correlationStructure().map(ByName::named), series)) {
                warn.accept(
                        "correlation_structure", Message.of("series-of-one-age", "it has no two ages to correlate"));
            }
            if (!(byAge && keys.structureOf(series) == SeriesKeys.Structure.AR)
                    && names(keys.correlationGroups(), series)) {
                warn.accept("correlation_groups", Message.of("not-autoregressive", "its errors are not ar"));
            }
        }
        return warnings;
    }

    private boolean hasGivenCorrelation(Series caught) {
        return settings.noises()
                        .fishingCorrelation()
                        .flatMap(all -> all.get(caught.name()))
                        .isPresent()
                || settings.coupling().fixed().orElse(Map.of()).containsKey(Noises.correlationNameOf(caught));
    }

    private static boolean names(Optional<? extends Map<String, ?>> key, Series series) {
        return key.filter(all -> all.containsKey(series.name())).isPresent();
    }

    private static boolean areAllIn(Optional<? extends Map<String, ?>> groups, List<Series> series) {
        return series.stream().allMatch(each -> names(groups, each));
    }

    private static Message byGroups(String key) {
        return Message.of("groups-take-its-place", "{groups} takes its place").with("groups", key);
    }

    private static void add(List<Message> unused, Message why, String... keys) {
        Arrays.stream(keys).forEach(key -> unused.add(UnusedKeys.warning(key, why)));
    }
}
