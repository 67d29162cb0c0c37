package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.Survey;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Outcome;
import org.stockscope.math.Expr;
import org.stockscope.model.Capability;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Model;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimate;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Observer;
import org.stockscope.observer.OnlineObserver;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.Type;

/** What the API promises to plugin authors and to programs that embed it. */
class PublicApiTest {

    private static final String STOCK = """
    model: {type: age-structured, natural_mortality: 0.2, catchability: [0.24, 0.36, 0.42], fecundity: [3, 5, 5],
            recruitment: {type: beverton-holt, beta: 0.0002}}
    effort: 5 + sin(t / 2)
    simulate: {initial_state: [3000, 1500, 300], until: 20}
    """;

    @Type(name = "floored", summary = "Beverton and Holt's law, with a slope above 2")
    record Floored(@Param(doc = "the slope", above = 2) Expr alpha) implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return alpha.times(x).div(x.times(0.0002).plus(1));
        }
    }

    @Test
    void anEstimatedKeyStaysAboveItsLowerBound() {
        Outcome outcome = Stocks.with(Floored.class)
                .parse(STOCK
                        + "observers: [{type: smoother, model: {recruitment: {type: floored, alpha: {estimate: 3}}}}]")
                .run();
        // The true slope is 1, so the data pull it down.
        assertThat(Stocks.parameter(outcome, "recruitment.alpha").estimate()).isBetween(2.0, 2.9);
    }

    @Type(name = "doubter", summary = "Marks its estimates, and names a figure")
    record Doubter(
            @Param(doc = "a figure's name", orElse = "fit.rmse")
            String figure) implements OnlineObserver {
        @Override
        public Tracker start(Problem problem) {
            return year -> Estimate.of(1, 1, 1)
                    .withVerdict(Verdict.OK
                            .withStatus(Status.UNRELIABLE, "No.")
                            .withFigure("size", 1)
                            .withFigure(figure, 2));
        }
    }

    @Test
    void theVerdictOfATrackersEstimateCounts() {
        Experiment experiment = Stocks.with(Doubter.class).parse(STOCK + "observers: [doubter]");
        assertThat(Stocks.verdict(experiment.run(), "doubter").status()).isEqualTo(Status.UNRELIABLE);
        assertThat(experiment.track("doubter").accept(Observation.of(0, 5, 100)).status())
                .isEqualTo(Status.UNRELIABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"status", "status.code", "size.squared", "reference_points"})
    void aFigureCannotHideAnotherInTheSummary(String name) {
        Verdict verdict = Stocks.verdict(
                Stocks.with(Doubter.class)
                        .parse(STOCK + "observers: [{type: doubter, figure: " + name + "}]")
                        .run(),
                "doubter");
        assertThat(verdict.status()).isEqualTo(Status.FAILED);
        assertThat(verdict.warnings().get(0)).contains("a figure cannot be named " + name);
    }

    @Type(name = "levelled", summary = "Has a key that only a rule can have")
    record Levelled(@Param(doc = "an F") Level f) implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return x;
        }
    }

    @Test
    void aKeysTypeThatHasNoPlaceThereIsNamed() {
        assertThatThrownBy(() -> Stocks.with(Levelled.class).parse(STOCK.replace("beverton-holt, beta", "levelled, f")))
                .hasMessageContainingAll("gives f the type", "cannot have there", "levelled");
    }

    interface Secret extends Capability {}

    /** One class that halves each year under an F of 0.3, and gains 100 recruits. */
    @Type(name = "pool", summary = "Speaks of F alone")
    record Pool() implements Model, Cohorts, Secret {
        @Override
        public List<String> classes() {
            return List.of("1");
        }

        @Override
        public List<Capability> capabilities() {
            return List.of(this, Survival.of(this), Step.of(this));
        }

        @Override
        public List<Expr> survivors(List<Expr> stock, List<Expr> fishing) {
            return List.of(alive(stock, fishing, 1).get(0).div(2));
        }

        @Override
        public List<Expr> caught(List<Expr> stock, List<Expr> fishing) {
            return List.of(stock.get(0).minus(alive(stock, fishing, 1).get(0)));
        }

        @Override
        public List<Expr> alive(List<Expr> stock, List<Expr> fishing, double timing) {
            return List.of(stock.get(0).times(fishing.get(0).times(-timing).exp()));
        }

        @Override
        public Optional<Expr> recruits(List<Expr> stock) {
            return Optional.of(Expr.of(100));
        }

        @Override
        public Optional<List<Expr>> knownFishing(Expr effort) {
            return Optional.of(List.of(Expr.of(0.3)));
        }
    }

    @Type(name = "weighed", summary = "The pool, whose fish weigh 4")
    record Weighed() implements Model, Totals {
        @Override
        public List<String> classes() {
            return List.of("1");
        }

        @Override
        public List<Capability> capabilities() {
            return List.of(this, new Pool(), Survival.of(new Pool()), Step.of(new Pool()));
        }

        @Override
        public Map<String, Expr> of(List<Expr> stock, Optional<List<Expr>> fishing) {
            return Map.of(BIOMASS, stock.get(0).times(4));
        }

        @Override
        public Optional<PerClass> stockWeight() {
            return Optional.of(new PerClass(classes(), List.of(Expr.of(4))));
        }
    }

    @Test
    void aCatchWeighsWhatTheStockDoesUnlessTheModelSaysOtherwise() {
        Outcome outcome = Stocks.with(Weighed.class).parse("""
        model: weighed
        simulate: {initial_state: [200], until: 5}
        observers: [{type: open-loop, initial_state: [200]}]
        """).run();
        assertThat(Stocks.total(outcome, "open-loop", "catch")[0])
                .isCloseTo(4 * 200 * (1 - Math.exp(-0.3)), within(1e-9));
    }

    @Type(name = "confidant", summary = "Needs a capability of its own", needs = Secret.class)
    record Confidant() implements OnlineObserver {
        @Override
        public Tracker start(Problem problem) {
            problem.get(Secret.class);
            return year -> Estimate.of(150);
        }
    }

    @Test
    void aClosedLoopKeepsAModelsOwnCapabilitiesAndGivesItsFigures() {
        Outcome outcome =
                Stocks.with(List.of(Pool.class, Confidant.class)).parse("""
        model: pool
        simulate: {initial_state: [200], until: 5}
        observers: [confidant]
        management: {years: 3, rule: {type: constant-catch, catch: 20}}
        """).run();
        assertThat(outcome.truth().orElseThrow().get(1, 0)).isCloseTo(100 * Math.exp(-0.3) + 100, within(1e-9));
        assertThat(Stocks.verdict(outcome, "confidant").figure("failed_assessments"))
                .isZero();
        assertThat(Stocks.verdict(outcome, "confidant").figure("mean_catch")).isCloseTo(20, within(1e-6));
    }

    @Type(name = "mute", summary = "Gives no number")
    record Mute() implements HarvestRule {
        @Override
        public Advice advise(Perceived stock) {
            return Advice.ofFishing(Double.NaN);
        }
    }

    @Test
    void aRuleWithoutAdviceIsLeftOutWhoeverWroteIt() {
        Outcome outcome = Stocks.with(Mute.class).parse(STOCK + """
        observers: [unknown-input]
        forecast: {options: [{rule: mute}, {rule: {type: hockey-stick, f: 0.2, trigger: btrigger}}, {f: 0.1}]}
        """).run();
        assertThat(outcome.isOk()).isTrue();
        assertThat(outcome.forecast("unknown-input")).containsOnlyKeys("f=0.1");
        assertThat(String.join(" ", Stocks.verdict(outcome, "unknown-input").warnings()))
                .contains("rule=mute is left out", "mute from test-classes", "rule=hockey-stick is left out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"initial_state: [30, 15, 3], model: {natural_mortality: 0.5}", "model: {natural_mortality: 0.5}"
            })
    void anObserverOnItsOwnProblemGivesTheRunsEstimates(String keys) {
        Experiment experiment = Stocks.CATALOG.parse(STOCK + "observers: [{type: open-loop, " + keys + "}]");
        Outcome outcome = experiment.run();
        Result alone =
                experiment.observer("open-loop").estimate(experiment.problem("open-loop"), outcome.observations());
        assertThat(Stocks.cells(alone.stock().values()))
                .containsExactly(Stocks.cells(Stocks.stock(outcome, "open-loop")));
        assertThatThrownBy(() -> outcome.result("open-lop"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("open-loop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cod #2", "Cod: North Sea", "null", "[1]"})
    void aTextIsSetAsItStands(String name) {
        assertThat(Stocks.CATALOG
                        .experiment()
                        .setText("name", name)
                        .set("model", "surplus-production")
                        .build()
                        .name())
                .isEqualTo(name);
    }

    @Test
    void seriesOnOtherTimesAreRefused() {
        Timeline years = Timeline.years(2000, 2002);
        Observations data = Observations.of(years, k -> Observation.of(years.at(k), 1, 1));
        TimeSeries right = TimeSeries.of(years, List.of("1"), k -> new double[] {1});
        TimeSeries early = TimeSeries.of(Timeline.years(1950, 1952), List.of("1"), k -> new double[] {1});
        assertThat(data.withCatchAtAge(right).catchAtAge()).contains(right);
        assertThatIllegalArgumentException().isThrownBy(() -> data.withCatchAtAge(early));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> data.withSurveys(List.of(new Survey("s", 0, Survey.Measure.NUMBERS, early))));
        assertThatIllegalArgumentException().isThrownBy(() -> Observations.of(years, k -> Observation.of(k, 1, 1)));
        assertThatIllegalArgumentException().isThrownBy(() -> Estimates.of(right, early, right));
    }

    @Type(name = "vague", summary = "Has limits from -100 to 300")
    record Vague() implements Observer {
        @Override
        public Result estimate(Problem problem, Observations data) {
            return Result.of(around100(data, problem.classes()), Verdict.OK)
                    .withTotals(around100(data, List.of(Totals.NUMBERS)));
        }

        private static Estimates around100(Observations data, List<String> columns) {
            DoubleFunction<TimeSeries> all = value -> TimeSeries.of(
                    data.times(),
                    columns,
                    k -> columns.stream().mapToDouble(column -> value).toArray());
            return Estimates.of(all.apply(100), all.apply(-100), all.apply(300));
        }
    }

    @Test
    void limitsBelowZeroFailTheReportsChecklist(@TempDir Path folder) {
        Stocks.with(Vague.class).parse(STOCK + "observers: [vague]").run().writeTo(folder);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("reach down to nothing")
                .doesNotContain("within 1% of each other");
    }
}
