package org.stockscope.observers.internal.assessment;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Problem;
import org.stockscope.observers.internal.statespace.FixedEffect;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** Refuses series and names that the fit would otherwise ignore. */
final class Preconditions {
    private Preconditions() {}

    /** Refuses series that do not match the model or each other. Only the Java API can hand those over. */
    static void ofSeries(Problem problem, Observations data) {
        List<String> byAge = data.series(Series.Kind.CATCH_AT_AGE).stream()
                .map(Series::fleet)
                .toList();
        for (Series total : data.series(Series.Kind.CATCH)) {
            if (!byAge.isEmpty() && !total.fleet().equals(Series.ALL_FLEETS) && !byAge.contains(total.fleet())) {
                throw new BadInputException(Message.of(
                                "error-fleet-with-only-total-catch",
                                "the fleet {fleet} has only a total catch, beside a catch at age: give every fleet's catch in one form")
                        .with("fleet", total.fleet()));
            }
        }
        Set<String> surveys = new HashSet<>();
        for (Series series : data.series()) {
            List<String> labels = series.labels();
            // A catch at age is read by position, whatever its labels, unless they are the classes in another order.
            boolean fits = series.kind() == Series.Kind.CATCH_AT_AGE
                    ? labels.size() == problem.classes().size()
                            && (labels.equals(problem.classes())
                                    || !problem.classes().containsAll(labels))
                    : !series.kind().isByClass() || problem.classes().containsAll(labels);
            if (!fits) {
                throw new BadInputException((series.kind().isCatch()
                                ? Message.of(
                                        "error-catch-columns-not-classes",
                                        "the series {series} has the columns [{columns,all}]: give it the model's classes, [{classes,all}], in that order")
                                : Message.of(
                                        "error-survey-columns-not-classes",
                                        "the series {series} has the columns [{columns,all}]: give it the model's classes, [{classes,all}], or some of them"))
                        .with("series", series.name())
                        .with("columns", labels)
                        .with("classes", problem.classes()));
            }
            if (series.kind().isIndex() && !surveys.add(series.name())) {
                throw new BadInputException(Message.of(
                                "error-surveys-of-one-name",
                                "two surveys are named {name}: give each a name of its own")
                        .with("name", series.name()));
            }
        }
    }

    /** Refuses a name in the settings that is not that of a series which the key is for. */
    static void ofNames(Settings settings, List<Series> caught, List<Series> indices) {
        List<String> catches = caught.stream().map(Series::name).toList();
        List<String> surveys = indices.stream()
                .sorted(Comparator.comparing(index -> index.kind() == Series.Kind.EFFORT))
                .map(Series::name)
                .toList();
        List<String> both = Stream.concat(catches.stream(), surveys.stream()).toList();
        Coupling coupling = settings.coupling();
        SeriesKeys series = settings.series();
        refuseOthers(
                "fishing_correlation", settings.noises().fishingCorrelation().map(ByName::named), catches);
        refuseOthers(
                "fishing_correlation_structure",
                settings.fishingCorrelationStructure().map(ByName::named),
                catches);
        refuseOthers("f_groups", coupling.fGroups(), catches);
        refuseOthers("unfished_ages", coupling.unfishedAges(), catches);
        refuseOthers("fishing_noise_groups", coupling.fishingNoiseGroups(), catches);
        refuseOthers("survey_noise", settings.noises().surveyNoise().map(ByName::named), surveys);
        refuseOthers("catchability_plateau", coupling.catchabilityPlateau().map(ByName::named), surveys);
        refuseOthers("catchability_groups", coupling.catchabilityGroups(), surveys);
        refuseOthers("catchability_power", series.catchabilityPower(), surveys);
        refuseOthers("noise_groups", coupling.noiseGroups(), both);
        refuseOthers("correlation_structure", series.correlationStructure().map(ByName::named), both);
        refuseOthers("correlation_groups", series.correlationGroups(), both);
        refuseOthers("variance_link", series.varianceLink(), both);
        refuseOthers("extra_noise", series.extraNoise(), both);
        for (String name : series.catchTotals().orElse(List.of())) {
            if (indices.stream()
                    .noneMatch(index -> index.name().equals(name)
                            && EnumSet.of(Series.Kind.CATCH_WEIGHT, Series.Kind.LANDED_WEIGHT)
                                    .contains(index.kind()))) {
                throw BadInputException.about(
                        "catch_totals",
                        Message.of(
                                        "error-catch-total-is-no-such-survey",
                                        "catch_totals names '{name}', which is no survey that measures catch-weight or landed-weight: correct the name, or that survey's measures")
                                .with("name", name));
            }
        }
        surveys.stream().filter(catches::contains).findFirst().ifPresent(name -> {
            throw BadInputException.about(
                    "data",
                    Message.of("error-survey-named-as-catch", "a survey may not be named {name}: give it another name")
                            .with("name", name));
        });
        if (Set.copyOf(catches).size() < catches.size()
                || caught.stream().map(Series::fleet).distinct().count() < catches.size()) {
            throw BadInputException.about(
                    "data",
                    Message.of(
                            "error-catches-of-one-name", "two catches have the same name or fleet: give each its own"));
        }
    }

    /**
     * Refuses a name that is to be shared, held or started from, but is not that of a parameter. A name stays valid where a refit has left out
     * the values that its parameter would rest on.
     */
    static void ofParameters(Parameters parameters, StateSpace model, List<Column> columns) {
        List<String> effects = model.effects().stream().map(FixedEffect::name).toList();
        List<String> all = Stream.concat(parameters.names().stream(), effects.stream())
                .distinct()
                .toList();
        parameters.unknownNames(effects).forEach((name, key) -> {
            if (!isOfEmptyIndex(name, columns)) {
                throw BadInputException.about(
                        key,
                        key.equals("shared")
                                ? Message.of(
                                                "error-shared-is-no-parameter",
                                                "shared names {name}, which is none of this observer's parameters: choose from {known,all}")
                                        .with("name", name)
                                        .with("known", List.copyOf(parameters.names()))
                                : noValueFor(name, all));
            }
        });
        parameters.starts().forEach((name, value) -> {
            if (!all.contains(name)) {
                throw BadInputException.about("starts", noValueFor(name, all));
            }
            if (model.variances().stream()
                            .anyMatch(each -> each.name().equals(name) && each.isFree() && !each.canBe(value))
                    || model.effects().stream()
                            .anyMatch(each -> each.name().equals(name)
                                    && each.variableAt(value).isEmpty())) {
                throw Parameters.outOfRange("starts", name, value);
            }
        });
    }

    /** Whether a parameter may be that of an index which has no value left. */
    static boolean isOfEmptyIndex(String name, List<Column> columns) {
        return columns.stream()
                .anyMatch(column -> column.last().isEmpty()
                        && column.series().kind().isIndex()
                        && (name.contains("." + column.series().name()) || name.equals(Names.CATCHABILITY)));
    }

    /** A filter takes the noises as known, and moves from one step of the data to the next. */
    static void ofFilter(Formulation formulation) {
        if (formulation.noiseOfModel().isPresent()) {
            throw new BadInputException(
                    Message.of(
                            "error-filter-with-substeps",
                            "it cannot follow substeps or give stochastic points: use smoother, or give its model substeps: 1 and points: deterministic"));
        }
    }

    private static Message noValueFor(String name, List<String> all) {
        return Message.of(
                        "error-value-for-no-parameter",
                        "it cannot be given a value for {name}: choose from {known,all}")
                .with("name", name)
                .with("known", all);
    }

    private static void refuseOthers(String key, Optional<? extends Map<String, ?>> given, List<String> known) {
        given.stream()
                .flatMap(map -> map.keySet().stream())
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw BadInputException.about(
                            key,
                            (known.isEmpty()
                                            ? Message.of(
                                                    "error-no-series-in-use",
                                                    "{key} names '{name}', which is not in use: remove it")
                                            : Message.of(
                                                            "error-series-not-in-use",
                                                            "{key} names '{name}', which is not in use: choose from {known,all}")
                                                    .with("known", known))
                                    .with("key", key)
                                    .with("name", name));
                });
    }
}
