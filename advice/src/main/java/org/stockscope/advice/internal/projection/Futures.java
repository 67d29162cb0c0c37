package org.stockscope.advice.internal.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RectangularCholeskyDecomposition;
import org.stockscope.advice.internal.points.Obstacles;
import org.stockscope.observer.Status;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** Many futures of a stock. The first is the central one, with no error at all; the others are drawn from what is uncertain. */
public final class Futures {
    private final Basis basis;
    private final Random random;
    private final Optional<double[]> logRecruits;
    private final List<Stepper.State> states = new ArrayList<>();

    /** For each future, the mean and the sd of the log of its recruits, which a few years fix only roughly. */
    private final List<double[]> recruitment = new ArrayList<>();

    /** The futures at the start of the year after the last catch. The same seed gives the same errors. */
    public Futures(Basis basis, Optional<AgeRange> recruitmentYears, int draws, long seed) {
        this.basis = basis;
        random = new Random(seed);
        boolean byLaw =
                basis.stepper().hasLaw() && (recruitmentYears.isEmpty() || !Obstacles.hasYearClasses(basis.problem()));
        logRecruits = byLaw ? Optional.empty() : Optional.of(basis.logRecruits(recruitmentYears));
        if (logRecruits.filter(logs -> logs.length == 0).isPresent()) {
            throw BadInputException.about(
                    "recruitment_years",
                    "there is no estimate of recruitment in recruitment_years: choose years of the data");
        }
        double[] mean = basis.last().mean();
        Supplier<double[]> drawn = draws == 0 || mean.length == 0
                ? () -> mean
                : basis.last().draws().isEmpty() ? normalAround(mean) : () -> basis.draw(random);
        for (int path = 0; path <= (mean.length > 0 ? draws : 0); path++) {
            boolean central = path == 0;
            states.add(basis.stateOf(central ? mean : drawn.get()));
            logRecruits.ifPresent(logs -> recruitment.add(recruitmentOf(logs, central)));
        }
        while (states.get(0).time() < basis.firstYear() - 1e-7) {
            advance(states.stream().map(basis::fishedStep).toList(), basis.firstYear() - basis.lastCatch());
        }
        drawWithinYear();
    }

    private Supplier<double[]> normalAround(double[] mean) {
        RealMatrix root = new RectangularCholeskyDecomposition(
                        MatrixUtils.createRealMatrix(basis.covarianceToDraw()), 1e-9)
                .getRootMatrix();
        return () -> {
            double[] values = root.operate(normals(root.getColumnDimension()));
            Arrays.setAll(values, i -> mean[i] + values[i]);
            return values;
        };
    }

    public List<Stepper.State> states() {
        return List.copyOf(states);
    }

    /** The upper 95% limit over the lower, of a value whose log has this sd. */
    public static double spanOfLimits(double logSd) {
        return Math.exp(2 * 1.96 * logSd);
    }

    /** How many of so many draws lie beyond each of the 95% limits. */
    public static int beyondLimit(int draws) {
        return draws / 40;
    }

    /** What is wrong, if the central stock is no stock any more, or so many of the others that the limits show it. */
    public Optional<Flaw> flaw() {
        return flaw(Status.DIVERGED, Message.of("not-finite", "not a finite number"), fish -> !Double.isFinite(fish))
                .or(() -> flaw(
                        Status.UNRELIABLE,
                        Message.of("negative", "negative"),
                        fish -> Quantities.isNegative(fish, basis.largest())));
    }

    private Optional<Flaw> flaw(Status status, Message what, DoublePredicate wrong) {
        Predicate<Stepper.State> broken = state -> Arrays.stream(state.stock()).anyMatch(wrong);
        long count = states.stream().filter(broken).count();
        Message why = broken.test(states.get(0))
                ? Message.of("class-broken", "in {time,time}, a class is {what}")
                : Message.of(
                                "class-broken-in-futures",
                                "in {time,time}, a class is {what} in {count,whole} of the futures")
                        .with("count", (double) count);
        return Optional.of(new Flaw(
                        status.toString(),
                        why.with("time", states.get(0).time())
                                .with("what", what)
                                .followedBy(Message.of(
                                        "choose-sound-law",
                                        "Choose a law and parameters that keep the stock finite and not negative"))))
                .filter(flaw -> broken.test(states.get(0)) || count > beyondLimit(states.size() - 1));
    }

    /** The central stock after a year. */
    public Stepper.State centralAfter(Stepper.ProjectedYear year) {
        return after(0, year, basis.stepper().stepLength());
    }

    public void advance(List<Stepper.ProjectedYear> years) {
        advance(years, basis.stepper().stepLength());
        drawWithinYear();
    }

    /** {@code length} is that of the last step of each. */
    private void advance(List<Stepper.ProjectedYear> years, double length) {
        for (int path = 0; path < states.size(); path++) {
            states.set(path, after(path, years.get(path), length));
        }
    }

    /** The errors between a year's steps are drawn ahead, so that every trial of its fishing meets the same. */
    private void drawWithinYear() {
        Stepper stepper = basis.stepper();
        for (int path = 1; path < states.size(); path++) {
            states.set(
                    path,
                    states.get(path)
                            .withErrors(IntStream.range(1, stepper.stepsPerYear())
                                    .mapToObj(step -> errors(random::nextGaussian, stepper.stepLength(), false))
                                    .toList()));
        }
    }

    private Stepper.State after(int path, Stepper.ProjectedYear year, double length) {
        DoubleSupplier normal = path == 0 ? () -> 0 : random::nextGaussian;
        OptionalDouble recruits = logRecruits.isPresent()
                ? OptionalDouble.of(
                        Math.exp(recruitment.get(path)[0] + recruitment.get(path)[1] * normal.getAsDouble()))
                : OptionalDouble.empty();
        return basis.stepper().next(states.get(path), year, recruits, errors(normal, length, recruits.isPresent()));
    }

    /** A factor for each class, whose variance is in proportion to the step's length, and perhaps one for its recruits. */
    private double[] errors(DoubleSupplier normal, double length, boolean sparesFirstClass) {
        List<Double> noise = basis.last().noise();
        int classes = basis.last().stock().size();
        double[] errors = new double[noise.size()];
        Arrays.setAll(
                errors,
                i -> i == 0 && sparesFirstClass
                        ? 1
                        : Math.exp(noise.get(i) * (i < classes ? Math.sqrt(length) : 1) * normal.getAsDouble()));
        return errors;
    }

    /** Draws from what a normal sample leaves open of its mean and sd. */
    private double[] recruitmentOf(double[] logs, boolean central) {
        double mean = Arrays.stream(logs).average().orElseThrow();
        if (central || logs.length < 4) {
            return new double[] {mean, basis.last().noise().get(0)};
        }
        double sd = Math.sqrt(Arrays.stream(logs)
                        .map(log -> (log - mean) * (log - mean))
                        .sum()
                / Arrays.stream(normals(logs.length - 1)).map(z -> z * z).sum());
        return new double[] {mean + sd * random.nextGaussian() / Math.sqrt(logs.length), sd};
    }

    private double[] normals(int count) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }
}
