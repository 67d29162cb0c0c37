package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.data.Survey;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.stock.Names;
import org.stockscope.text.Words;
import org.stockscope.stock.Indices;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;

/**
 * One column of observations, with the equation that predicts it up to a catchability.
 *
 * @param label its class, or nothing
 * @param observed the log of each time's value; NaN where there is none
 * @param catchability the name of the constant that scales it; none for a catch
 */
record Column(String name, String label, Expr expected, IntToDoubleFunction observed, Optional<String> catchability) {
    static final String CATCH = "catch";

    /** The catch, by class if it is known so, then each survey. */
    static List<Column> all(
            Problem problem, Observations data, StateEquations dynamics, Settings settings, Consumer<String> warn) {
        List<Column> all = new ArrayList<>();
        Optional<TimeSeries> atAge = data.catchAtAge();
        if (atAge.isPresent()) {
            List<String> closed = IntStream.range(0, data.times().size())
                    .filter(k -> Arrays.stream(atAge.get().row(k)).allMatch(number -> number == 0))
                    .mapToObj(k -> Words.time(data.times().at(k)))
                    .toList();
            if (!closed.isEmpty() && dynamics.estimatesFishing()) {
                warn.accept(
                        "Every class's catch is 0 at " + Words.some(closed)
                                + ". That is taken as missing, so F goes on through those years. If the fishery was closed, give a small catch instead.");
            }
            all.addAll(of(CATCH, atAge.get(), problem.classes(), dynamics.caught(), i -> Optional.empty(), warn));
        } else {
            TimeSeries total = TimeSeries.of(data.times(), List.of(CATCH), k -> new double[] {
                dynamics.isOneBiomass() && data.at(k).totalCatch() == 0
                        ? Double.NaN
                        : data.at(k).totalCatch()
            });
            all.addAll(of(
                    CATCH,
                    total,
                    List.of(""),
                    List.of(Expr.sum(problem.inCatchUnit(dynamics.caught()))),
                    i -> Optional.empty(),
                    warn));
        }
        Optional<Expr> catchability = problem.find(Cohorts.class)
                .filter(model -> dynamics.isOneBiomass())
                .flatMap(model -> model.knownFishing(Expr.ONE))
                .map(f -> f.get(0));
        if (dynamics.isOneBiomass() && dynamics.estimatesFishing()) {
            CatchRates.effortIn(data)
                    .ifPresent(effort -> all.addAll(of(
                            Names.EFFORT,
                            effort,
                            List.of(""),
                            List.of(dynamics.fishing().orElseThrow().get(0).div(catchability.orElse(Expr.ONE))),
                            i -> Optional.of(CatchRates.EFFORT_PER_F).filter(name -> catchability.isEmpty()),
                            warn)));
        }
        // The first catch rate is scaled by the model's own catchability, which also links effort to F.
        Optional<Survey> ofEffort = data.surveys().stream()
                .filter(survey -> dynamics.isOneBiomass() && Indices.isCatchRate(survey))
                .findFirst();
        for (Survey survey : data.surveys()) {
            all.addAll(
                    ofEffort.filter(survey::equals).isPresent()
                            ? of(
                                    survey.name(),
                                    survey.index(),
                                    List.of(""),
                                    List.of(measured(survey, problem, dynamics).times(catchability.orElse(Expr.ONE))),
                                    i -> Optional.of(Names.CATCHABILITY).filter(name -> catchability.isEmpty()),
                                    warn)
                            : of(survey, problem, dynamics, settings, warn));
        }
        return all;
    }

    /** The times at which there is a value. */
    IntStream times(Timeline timeline) {
        return IntStream.range(0, timeline.size()).filter(k -> !Double.isNaN(observed.applyAsDouble(k)));
    }

    private static List<Column> of(
            Survey survey, Problem problem, StateEquations dynamics, Settings settings, Consumer<String> warn) {
        String scale = "survey_catchability." + survey.name();
        if (survey.measures() != Survey.Measure.NUMBERS) {
            return of(
                    survey.name(),
                    survey.index(),
                    List.of(""),
                    List.of(measured(survey, problem, dynamics)),
                    i -> Optional.of(scale),
                    warn);
        }
        List<String> labels = survey.index().columns();
        List<Integer> classes = labels.stream().map(problem.classes()::indexOf).toList();
        // A class that the survey never saw takes no part in the default plateau.
        List<Integer> seen = IntStream.range(0, labels.size())
                .filter(i -> Arrays.stream(survey.index().column(i)).anyMatch(index -> index > 0))
                .mapToObj(classes::get)
                .toList();
        int plateau = settings.catchabilityPlateau()
                .flatMap(ages -> ages.get(survey.name()))
                .map(age -> Settings.classOf("catchability_plateau", age, problem.classes()))
                .orElse(seen.isEmpty() ? 0 : seen.get(Math.max(0, seen.size() - 2)));
        List<Expr> expected = classes.stream().map(alive(survey, dynamics)::get).toList();
        int firstShared = Math.max(plateau, classes.get(0));
        return of(
                survey.name(),
                survey.index(),
                labels,
                expected,
                i -> Optional.of(scale + "." + problem.classes().get(Math.min(classes.get(i), firstShared))),
                warn);
    }

    private static List<Column> of(
            String name,
            TimeSeries table,
            List<String> labels,
            List<Expr> expected,
            IntFunction<Optional<String>> catchability,
            Consumer<String> warn) {
        List<Column> columns = new ArrayList<>();
        int unusable = 0;
        for (int i = 0; i < labels.size(); i++) {
            double[] logs = table.column(i);
            for (int k = 0; k < logs.length; k++) {
                unusable += logs[k] <= 0 ? 1 : 0;
                logs[k] = logs[k] > 0 ? Math.log(logs[k]) : Double.NaN;
            }
            columns.add(new Column(name, labels.get(i), expected.get(i), k -> logs[k], catchability.apply(i)));
        }
        if (unusable > 0) {
            warn.accept(name + " has " + Words.count(unusable, "value")
                    + " of zero or less, taken as missing: the model works on logs.");
        }
        return columns;
    }

    private static Expr measured(Survey survey, Problem problem, StateEquations dynamics) {
        Optional<Expr> measured =
                Indices.of(survey, problem, dynamics.stock(), dynamics.fishing(), () -> alive(survey, dynamics));
        return measured.orElseThrow(() -> BadInputException.about(
                "data",
                "the survey " + survey.name() + " measures " + Words.of(survey.measures())
                        + ", which the model cannot tell: "
                        + (problem.find(Totals.class).isEmpty()
                                ? "leave it out, or use a model with weights, such as surplus-production"
                                : "give the model stock_weight"
                                        + (survey.measures() == Survey.Measure.SSB
                                                ? " and maturity, or set the survey's measures"
                                                : ""))));
    }

    private static List<Expr> alive(Survey survey, StateEquations dynamics) {
        return dynamics.alive(survey.timing())
                .orElseThrow(() -> BadInputException.about(
                        "data",
                        "this model tells its stock only at the start of a year: set timing: 0 for '" + survey.name()
                                + "'"));
    }
}
