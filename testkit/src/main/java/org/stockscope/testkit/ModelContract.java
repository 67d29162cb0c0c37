package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.stockscope.data.TimeSeries;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;

/** What a {@link org.stockscope.model.Model} must do. What its keys leave out, such as the recruits or the fishing, is not tried. */
public interface ModelContract extends PluginContract {
    /** A stock of the usual size, with every class above zero. */
    double[] stock();

    /** An effort of the usual size. */
    default double effort() {
        return 1;
    }

    /** Each of its equations, and the stock above, has one value for each class. */
    @Test
    default void sizesAgree() {
        assertThat(problem().classes()).as("the classes").hasSize(stock().length);
    }

    /** From a small, a usual and a large stock, unfished and fished hard. */
    @Test
    default void stocksStayFiniteAndNotNegative() {
        if (problem()
                .dynamics()
                .rightHandSide(Expr.variables("x", stock().length), Expr.ONE)
                .isEmpty()) {
            assertThat(Arrays.stream(motion(problem(), 0).at(point(5 * effort())))
                            .boxed())
                    .as("the survivors")
                    .allMatch(fish -> fish >= 0 && Double.isFinite(fish));
            return;
        }
        for (double size : new double[] {0.01, 1, 2}) {
            for (double effort : new double[] {0, effort(), 5 * effort()}) {
                TimeSeries path = Subject.of(this)
                        .experiment()
                        .set("effort", effort)
                        .set("simulate.until", 20)
                        .set(
                                "simulate.initial_state",
                                Arrays.stream(stock()).map(fish -> fish * size).toArray())
                        .build()
                        .run()
                        .truth()
                        .orElseThrow();
                assertThat(Arrays.stream(path.row(path.times().size() - 1)).boxed())
                        .as("the stock after 20 years")
                        .allMatch(fish -> fish >= 0 && Double.isFinite(fish));
            }
        }
    }

    /** Unless its fishing is given in another way than by effort. */
    @Test
    default void noEffortGivesNoCatch() {
        Problem problem = problem();
        Equations caught = equations((x, effort) -> problem.catchOf(x, effort).orElse(List.of(Expr.ZERO)));
        assertThat(Arrays.stream(caught.at(point(effort()))).min().orElseThrow())
                .as("the least catch")
                .isNotNegative();
        if (problem.needsEffort()) {
            assertThat(caught.at(point(0))).as("the catch without effort").containsOnly(0);
        }
    }

    /** Where it offers the same fish in two ways, both give the same numbers. */
    @Test
    default void capabilitiesAgree() {
        Problem problem = problem();
        problem.find(Survival.class)
                .ifPresent(survival -> problem.find(Step.class).ifPresent(step -> {
                    assertSame("the catch of Step and Survival", step::caught, survival::caught);
                    assertSame(
                            "the older classes of Step and Survival",
                            (x, e) -> step.next(x, e).subList(1, x.size()),
                            (x, e) -> survival.survivors(x, e).subList(1, x.size()));
                }));
        problem.find(Recruitment.class)
                .ifPresent(apart -> problem.find(Step.class)
                        .ifPresent(step -> assertSame(
                                "the next stock of Step and Recruitment",
                                step::next,
                                (x, e) -> apart.joined(apart.survivors(x, e), apart.recruits(x, e)))));
        problem.find(Cohorts.class)
                .ifPresent(cohorts -> problem.find(Step.class).ifPresent(step -> {
                    assertSame(
                            "the catch of Step and Cohorts",
                            step::caught,
                            (x, e) -> cohorts.caught(x, cohorts.knownFishing(e).orElseThrow()));
                    assertSame("the next stock of Step and Cohorts", step::next, (x, e) -> {
                        List<Expr> next = new ArrayList<>(
                                cohorts.survivors(x, cohorts.knownFishing(e).orElseThrow()));
                        Expr recruits = cohorts.recruits(x).orElseThrow();
                        Optional<Recruitment> apart = problem.find(Recruitment.class);
                        if (apart.isPresent()) {
                            return apart.get().joined(next, recruits);
                        }
                        next.set(0, next.get(0).plus(recruits));
                        return next;
                    });
                }));
        problem.find(Survival.class)
                .ifPresent(survival -> assertSame(
                        "the survivors of a stock twice as large",
                        (x, e) -> survival.survivors(
                                x.stream().map(fish -> fish.times(2)).toList(), e),
                        (x, e) -> survival.survivors(x, e).stream()
                                .map(fish -> fish.times(2))
                                .toList()));
    }

    /** The smoother and the high-gain observer need its derivatives. */
    @Test
    default void slopesMatchDifferences() {
        motion(problem(), 0).assertSlopesMatchDifferences(point(effort()));
    }

    /** What its fleets take is the whole catch, and a fleet without effort takes nothing. */
    @Test
    default void fleetsShareTheCatch() {
        Problem problem = problem();
        if (problem.efforts().isEmpty()) {
            return;
        }
        assertSame(
                "the sum of the fleets' catches, and the whole",
                (x, e) -> Expr.sums(problem.catchByFleet(x, e).values()),
                (x, e) -> problem.catchOf(x, e).orElseThrow());
        for (String idle : problem.efforts().keySet()) {
            Map<String, Expr> efforts = new LinkedHashMap<>(problem.efforts());
            efforts.put(idle, Expr.ZERO);
            assertThat(equations((x, e) -> problem.withEfforts(efforts)
                                    .catchByFleet(x, e)
                                    .getOrDefault(idle, List.of()))
                            .at(point(1)))
                    .as("the catch of the fleet %s without its effort", idle)
                    .containsOnly(0);
        }
    }

    /** A key that is an equation may be a covariate. */
    @Test
    default void followsCovariates() {
        Subject.of(this)
                .assertFollowsCovariates(
                        changed -> motion(problem(changed), Subject.LATER).at(point(effort())));
    }

    /** Its rates or its next stock; failing those its survivors, under an F of 0.3 if it knows none. */
    private Equations motion(Problem problem, double time) {
        Equations written = equations((x, effort) -> problem.dynamics()
                .rightHandSide(x, effort)
                .or(() -> problem.find(Survival.class).map(model -> model.survivors(x, effort)))
                .orElseGet(() -> problem.get(Cohorts.class).survivors(x, Collections.nCopies(x.size(), Expr.of(0.3)))));
        return new Equations(written.variables(), written.equations(), time);
    }

    private void assertSame(
            String what, BiFunction<List<Expr>, Expr, List<Expr>> one, BiFunction<List<Expr>, Expr, List<Expr>> other) {
        assertThat(equations(one).at(point(effort())))
                .as(what)
                .containsExactly(
                        equations(other).at(point(effort())),
                        within(1e-9 * Arrays.stream(stock()).sum()));
    }

    private Equations equations(BiFunction<List<Expr>, Expr, List<Expr>> written) {
        List<Expr> variables = Expr.variables("x", stock().length + 1);
        return new Equations(
                variables, written.apply(variables.subList(0, stock().length), variables.get(stock().length)), 0);
    }

    private double[] point(double effort) {
        return DoubleStream.concat(Arrays.stream(stock()), DoubleStream.of(effort))
                .toArray();
    }

    private Problem problem() {
        return problem(Subject.of(this));
    }

    private Problem problem(Subject subject) {
        return subject.experiment()
                .set("effort", effort())
                .set("simulate.until", 2)
                .set("simulate.initial_state", Arrays.toString(stock()))
                .build()
                .problem();
    }
}
