package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.data.Solution;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Capability;
import org.stockscope.model.Fleets;
import org.stockscope.model.Flow;
import org.stockscope.model.Model;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Estimate;
import org.stockscope.observer.OnlineObserver;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Tracker;
import org.stockscope.observer.Verdict;
import org.stockscope.rule.HarvestRule;
import org.stockscope.solver.Solver;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.Plugin;
import org.stockscope.spi.Type;

/** A contract is worth something only if a wrong plugin breaks it. */
public class FlawedPluginsTest {
    public static final class Flawed implements Plugin {
        @Override
        public List<Class<? extends Record>> types() {
            return List.of(
                    Law.class,
                    Fishery.class,
                    Forgetful.class,
                    Euler.class,
                    Rule.class,
                    Frozen.class,
                    Careless.class,
                    Greedy.class,
                    Weighted.class);
        }
    }

    @Type(name = "flawed-law", summary = "")
    record Law() implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return Expr.ONE.minus(
                    x.plus(1).log().sqrt().plus(x.minus(1000).sqrt().times(1e-9)));
        }
    }

    @Type(name = "flawed-model", summary = "Takes more than there is, even without effort")
    record Fishery() implements Model, Step, Survival {
        @Override
        public List<String> classes() {
            return List.of("all");
        }

        @Override
        public List<Capability> capabilities() {
            return List.of(this);
        }

        @Override
        public List<Expr> caught(List<Expr> stock, Expr effort) {
            return List.of(effort.plus(1));
        }

        @Override
        public List<Expr> next(List<Expr> stock, Expr effort) {
            return survivors(stock, effort);
        }

        @Override
        public List<Expr> survivors(List<Expr> stock, Expr effort) {
            return List.of(stock.get(0).minus(effort));
        }
    }

    @Type(name = "flawed-observer", summary = "Counts its calls, and takes the catch for the stock")
    record Forgetful() implements OnlineObserver {
        private static final AtomicInteger CALLS = new AtomicInteger();

        @Override
        public Tracker start(Problem problem) {
            return year -> Estimate.of(year.totalCatch(), CALLS.incrementAndGet(), 1);
        }
    }

    @Type(name = "flawed-solver", summary = "Never moves")
    record Euler() implements Solver {
        @Override
        public Solution solve(Solver.Equations equations, double[] start, Timeline times) {
            return new Solution(Collections.nCopies(times.size(), start), OptionalDouble.empty());
        }
    }

    @Type(name = "flawed-rule", summary = "Advises ever less")
    record Rule() implements HarvestRule {
        private static final AtomicInteger CALLS = new AtomicInteger();

        @Override
        public Advice advise(Perceived stock) {
            return Advice.ofCatch(CALLS.decrementAndGet());
        }
    }

    @Type(name = "frozen-law", summary = "Reads its key once")
    record Frozen(
            @Param(doc = "recruits per newborn", orElse = "2")
            Expr slope) implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return x.times(new Tape(List.of(), List.of(slope)).at(0)[0]);
        }
    }

    @Type(name = "careless", summary = "Counts its calls, and trusts every estimate")
    record Careless() implements Analysis {
        private static final AtomicInteger CALLS = new AtomicInteger();

        @Override
        public AnalysisResult analyse(Assessment fit) {
            return AnalysisResult.of(Verdict.OK.withFigure(
                    "careless.calls",
                    CALLS.incrementAndGet()
                            + fit.result().lastState().orElseThrow().time()));
        }
    }

    @Type(name = "weighted-law", summary = "Sound, with a value for each class")
    record Weighted(
            @Param(doc = "quality of each class's eggs") PerClass quality) implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return x.times(Expr.sum(quality.values()));
        }
    }

    @Type(name = "greedy-model", summary = "Gives each fleet the whole catch")
    record Greedy() implements Model, Flow, Fleets {
        private static final Map<String, Expr> EFFORTS =
                Map.of("nets", Expr.variable("nets"), "lines", Expr.variable("lines"));

        @Override
        public List<String> classes() {
            return List.of("all");
        }

        @Override
        public List<Capability> capabilities() {
            return List.of(this);
        }

        @Override
        public Map<String, Expr> efforts() {
            return EFFORTS;
        }

        @Override
        public List<Expr> caught(String fleet, List<Expr> stock) {
            return catchRates(stock, Expr.ONE);
        }

        @Override
        public List<Expr> catchRates(List<Expr> stock, Expr effort) {
            return List.of(stock.get(0).times(Expr.sum(List.copyOf(EFFORTS.values()))));
        }

        @Override
        public List<Expr> rates(List<Expr> stock, Expr effort) {
            return List.of(Expr.ONE.minus(catchRates(stock, effort).get(0)));
        }
    }

    @Test
    void aKeyByClassBreaksNothing() {
        assertThat(broken(Contracts.law("{type: weighted-law, quality: [0.2, 0.3, 0.4, 0.5]}")))
                .isEmpty();
        assertThat(broken(Contracts.law("{type: weighted-law, quality: 0.2}"))).isEmpty();
    }

    private static Stream<String> broken(PluginContract contract) {
        return Contracts.brokenBy(contract).stream().map(fault -> fault.substring(0, fault.indexOf(':')));
    }

    @Test
    void eachFlawBreaksItsTest() {
        assertThat(broken(Contracts.law("flawed-law")))
                .contains(
                        "isFoundAndDocumented",
                        "noNewbornsGiveNoRecruits",
                        "recruitsAreFiniteAndNotNegative",
                        "slopesMatchDifferences",
                        "intervalsEncloseValues");
        assertThat(broken(new Contracts.OfModel("flawed-model", 10)))
                .containsExactly("capabilitiesAgree", "noEffortGivesNoCatch", "stocksStayFiniteAndNotNegative");
        assertThat(broken(new Contracts.OfModel("flawed-model", 10, 10))).contains("sizesAgree");
        assertThat(broken(new Contracts.OfAnalysis("careless: true")))
                .containsExactly("bearsAnEstimateThatCannotBeUsed", "isRepeatable");
        assertThat(broken(Contracts.law("frozen-law"))).containsExactly("followsCovariates");
        assertThat(broken(new Contracts.OfModelBeside("greedy-model", "fleets: [{name: nets}, {name: lines}]", 1)))
                .containsExactly("fleetsShareTheCatch");
        assertThat(broken(Contracts.observer("flawed-observer")))
                .containsExactly(
                        "isRepeatable",
                        "neverGivesNaNWithStatusOk",
                        "recoversACleanSimulation",
                        "streamingEqualsBatch");
        assertThat(broken(Contracts.solver("flawed-solver")))
                .containsExactly("meetsItsToleranceOnTheLogisticEquation", "reportsABreakdown");
        assertThat(broken(Contracts.rule("flawed-rule")))
                .containsExactly("adviceIsFiniteAndNotNegative", "isRepeatable");
    }
}
