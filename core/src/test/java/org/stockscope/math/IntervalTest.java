package org.stockscope.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.stockscope.spi.Formula;

/** Each operation against exact or 60-digit arithmetic, at the ends of random intervals and between them. */
class IntervalTest {
    private static final MathContext DIGITS = new MathContext(60);
    private static final int CASES = 3000;
    private final Random random = new Random(7);

    @Test
    void arithmeticHoldsTheExactResult() {
        for (int i = 0; i < CASES; i++) {
            Interval a = interval(300);
            Interval b = interval(300);
            for (BigDecimal x : points(a)) {
                for (BigDecimal y : points(b)) {
                    assertHolds(a.plus(b), x.add(y));
                    assertHolds(a.minus(b), x.subtract(y));
                    assertHolds(a.times(b), x.multiply(y));
                    assertHolds(a.max(b), x.max(y));
                    if (y.signum() != 0) {
                        assertHolds(a.div(b), x.divide(y, DIGITS));
                    }
                }
            }
        }
    }

    @Test
    void functionsHoldTheirSeries() {
        for (int i = 0; i < CASES / 10; i++) {
            Interval a = interval(1);
            Interval exponent = interval(0);
            for (BigDecimal x : points(a)) {
                assertHolds(a.exp(), exp(x));
                assertHolds(a.sin(), series(x, 1, 2, -1));
                assertHolds(a.cos(), series(x, 0, 2, -1));
                assertHolds(a.pow(Interval.of(3)), x.pow(3));
                assertHolds(a.pow(Interval.of(4)), x.pow(4));
                assertHolds(a.step(), x.signum() < 0 ? BigDecimal.ZERO : BigDecimal.ONE);
                if (x.signum() > 0) {
                    assertHolds(a.sqrt(), x.sqrt(DIGITS));
                    assertHolds(a.log(), log(x));
                    points(exponent).forEach(y -> assertHolds(a.pow(exponent), exp(log(x).multiply(y, DIGITS))));
                }
            }
        }
    }

    @Test
    void aNumberGrowsByNoMoreThanRounding() {
        Interval x = Interval.of(0.7);
        assertThat(List.of(x.plus(x), x.times(x), x.div(x), x.exp(), x.log(), x.sqrt(), x.sin(), x.cos(), x.pow(x)))
                .allMatch(result -> result.width() > 0 && result.width() <= 4 * Math.ulp(result.magnitude()));
    }

    @Test
    void aSlopeHoldsEveryChordAcrossKinksAndJumps() {
        Expr x = Expr.variable("x");
        for (String formula : List.of("min(2 * x, 1)", "abs(x) ^ 1.5", "x * step(x - 0.3)", "x / (1 + x * x)")) {
            Expr f = Formula.parse(formula, Map.of("x", x));
            Tape tape = new Tape(List.of(x), List.of(f, f.derivative(x)));
            for (int i = 0; i < 200; i++) {
                double from = 2 * random.nextDouble() - 1;
                double to = from + 0.01 + random.nextDouble();
                Interval slopes = tape.over(0, new Interval(from, to))[1];
                assertThat((tape.at(0, to)[0] - tape.at(0, from)[0]) / (to - from))
                        .as(formula)
                        .isBetween(slopes.lo() - 1e-12, slopes.hi() + 1e-12);
            }
        }
    }

    /** Ends of either sign, at times zero, whole or equal, within so many decades of 1. */
    private Interval interval(int decades) {
        DoubleSupplier end = () -> switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1 -> random.nextInt(9) - 4;
            default -> random.nextGaussian() * Math.pow(10, random.nextInt(2 * decades + 1) - decades);
        };
        double a = end.getAsDouble();
        double b = random.nextInt(4) == 0 ? a : end.getAsDouble();
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    private List<BigDecimal> points(Interval range) {
        double inside = Math.min(range.hi(), range.lo() + random.nextDouble() * range.width());
        return DoubleStream.of(range.lo(), inside, range.hi())
                .mapToObj(BigDecimal::new)
                .toList();
    }

    private static void assertHolds(Interval range, BigDecimal exact) {
        // A quotient or a series is cut at 60 digits, far below a double's last.
        BigDecimal cut = exact.abs().scaleByPowerOfTen(-40);
        boolean above = Double.isInfinite(range.lo()) || new BigDecimal(range.lo()).compareTo(exact.add(cut)) <= 0;
        boolean below = Double.isInfinite(range.hi()) || new BigDecimal(range.hi()).compareTo(exact.subtract(cut)) >= 0;
        assertThat(above && below).as("%s holds %s", range, exact).isTrue();
    }

    private static BigDecimal exp(BigDecimal x) {
        return x.signum() < 0 ? BigDecimal.ONE.divide(exp(x.negate()), DIGITS) : series(x, 0, 1, 1);
    }

    private static BigDecimal log(BigDecimal x) {
        BigDecimal y = new BigDecimal(Math.log(x.doubleValue()));
        for (int newton = 0; newton < 2; newton++) {
            y = y.add(x.divide(exp(y), DIGITS)).subtract(BigDecimal.ONE);
        }
        return y;
    }

    /** The sum of ± x^n / n! over every so many n from the first. */
    private static BigDecimal series(BigDecimal x, int first, int every, int sign) {
        MathContext guarded = new MathContext(90);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = BigDecimal.ONE;
        for (int n = 0; n < 60 + 4 * Math.abs(x.doubleValue()); n++) {
            if (n % every == first) {
                sum = sum.add(sign < 0 && n / 2 % 2 == 1 ? term.negate() : term, guarded);
            }
            term = term.multiply(x).divide(BigDecimal.valueOf(n + 1L), guarded);
        }
        return sum;
    }
}
