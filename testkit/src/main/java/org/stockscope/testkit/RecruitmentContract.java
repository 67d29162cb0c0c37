package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockscope.math.Expr;
import org.stockscope.model.RecruitmentLaw;

/** What a {@link RecruitmentLaw} must do. */
public interface RecruitmentContract extends PluginContract {
    /** The numbers of newborns at which the law is tried: by default from 0.001 to a billion. */
    default double[] newborns() {
        return IntStream.rangeClosed(-6, 18)
                .mapToDouble(half -> Math.pow(10, half / 2.0))
                .toArray();
    }

    /** An empty stock stays empty, unless the law takes no notice of the stock at all. */
    @Test
    default void noNewbornsGiveNoRecruits() {
        Expr x = Expr.variable("x");
        if (Subject.of(this).as(RecruitmentLaw.class).recruits(x).dependsOn(x)) {
            assertThat(law().at(0)[0]).as("the recruits from 0").isZero();
        }
    }

    /** Any stock leaves a number of fish. */
    @Test
    default void recruitsAreFiniteAndNotNegative() {
        Arrays.stream(newborns())
                .forEach(x -> assertThat(law().at(x)[0])
                        .as("the recruits from %s", x)
                        .isFinite()
                        .isNotNegative());
    }

    /** The smoother needs its derivative. */
    @Test
    default void slopesMatchDifferences() {
        Arrays.stream(newborns()).forEach(law()::assertSlopesMatchDifferences);
    }

    /** The interval observer needs its range. */
    @Test
    default void intervalsEncloseValues() {
        Arrays.stream(newborns()).forEach(law()::assertIntervalsEncloseValues);
    }

    /** A key that is an equation may be a covariate. */
    @Test
    default void followsCovariates() {
        Subject.of(this)
                .assertFollowsCovariates(changed -> Arrays.stream(newborns())
                        .map(x -> law(changed, Subject.LATER).at(x)[0])
                        .toArray());
    }

    private Equations law() {
        return law(Subject.of(this), 0);
    }

    private static Equations law(Subject subject, double time) {
        Expr x = Expr.variable("x");
        return new Equations(
                List.of(x), List.of(subject.as(RecruitmentLaw.class).recruits(x)), time);
    }
}
