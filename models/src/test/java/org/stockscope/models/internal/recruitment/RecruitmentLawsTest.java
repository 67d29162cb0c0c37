package org.stockscope.models.internal.recruitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.models.internal.recruitment.RecruitmentLaws.BevertonHolt;
import org.stockscope.models.internal.recruitment.RecruitmentLaws.Depensatory;
import org.stockscope.models.internal.recruitment.RecruitmentLaws.DerisoSchnute;
import org.stockscope.models.internal.recruitment.RecruitmentLaws.Power;
import org.stockscope.models.internal.recruitment.RecruitmentLaws.Ricker;
import org.stockscope.models.internal.recruitment.RecruitmentLaws.SailaLorda;
import org.stockscope.models.internal.recruitment.RecruitmentLaws.Shepherd;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Formula;
import org.stockscope.spi.Message;

class RecruitmentLawsTest {
    private static final Expr TWO = Expr.of(2);
    private static final Expr HALF = Expr.of(0.5);

    private record Text(String formula) implements Expression {
        @Override
        public Set<String> names() {
            return Formula.namesIn(formula);
        }

        @Override
        public Expr parse(Map<String, Expr> own) {
            return Formula.parse(formula, own);
        }

        @Override
        public BadInputException fault(Message problem) {
            return new BadInputException(problem);
        }
    }

    /** Each law's value at x = 4, worked out from the 2008 paper's formulas. */
    static Stream<Arguments> laws() {
        return Stream.of(
                Arguments.of(new BevertonHolt(TWO, HALF), 8.0 / 3),
                Arguments.of(new Ricker(TWO, HALF), 8 * Math.exp(-2)),
                Arguments.of(new Power(TWO, HALF), 4.0),
                Arguments.of(new Shepherd(TWO, HALF, Expr.of(3)), 8.0 / 33),
                Arguments.of(new DerisoSchnute(TWO, Expr.of(0.125), HALF), 2.0),
                Arguments.of(new SailaLorda(TWO, HALF, Expr.of(1.5)), 16 * Math.exp(-2)),
                Arguments.of(new Depensatory(TWO, HALF), 32.0 / 9),
                Arguments.of(new RecruitmentLaws.Segmented(TWO, Expr.of(5)), 1.6),
                Arguments.of(new RecruitmentLaws.Segmented(TWO, Expr.of(3)), 2.0),
                // Mesnil and Rochet's β (x + √(3² + 8²/4) − √((x − 3)² + 8²/4)), whose top is 8 β.
                Arguments.of(
                        new RecruitmentLaws.SmoothSegmented(TWO, Expr.of(3), Expr.of(8)), (4 + 5 - Math.sqrt(17)) / 4),
                Arguments.of(new FormulaLaw(new Text("min(a * x, top)"), Map.of("a", TWO, "top", Expr.of(5))), 5.0));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void aLawHasItsFormulasValueAndIsNeverNegative(RecruitmentLaw law, double atFour) {
        Expr x = Expr.variable("x");
        Tape recruits = new Tape(List.of(x), List.of(law.recruits(x)));
        assertThat(recruits.at(0, 4)[0]).isCloseTo(atFour, within(1e-12));
        assertThat(recruits.at(0, 0)[0]).isZero();
        assertThat(recruits.at(0, 1e9)[0]).isFinite().isNotNegative();
    }

    @Test
    void aFormulaRefusesAParameterThatItDoesNotUse() {
        assertThatThrownBy(() -> new FormulaLaw(new Text("2 * x"), Map.of("a", TWO)))
                .hasMessageContaining("does not use a");
    }

    @Test
    void aConstantMeanChangesAfterTheYearOfABreak() {
        Tape recruits = new Tape(
                List.of(),
                List.of(new ConstantRecruitment(List.of(TWO, HALF), Optional.of(List.of(2000))).recruits(Expr.of(7))));
        assertThat(new double[] {recruits.at(2000)[0], recruits.at(2001)[0]}).containsExactly(2, 0.5);
    }
}
