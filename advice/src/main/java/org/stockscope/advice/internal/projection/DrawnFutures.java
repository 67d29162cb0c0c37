package org.stockscope.advice.internal.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stockscope.advice.internal.points.ModelTraits;
import org.stockscope.internal.math.Vectors;
import org.stockscope.rule.HarvestRule;
import org.stockscope.spi.AgeRange;

/** Many futures of a stock. The first is the central one, with no error at all; the others are drawn from what is uncertain. */
public final class DrawnFutures implements Futures {
    private final Basis basis;
    private final Steering steering;
    private final Random random;
    private final Optional<double[]> logRecruits;
    private final List<Stepper.State> states = new ArrayList<>();

    /** For each future, the mean and the sd of the log of its recruits, which a few years fix only roughly. */
    private final List<double[]> recruitment = new ArrayList<>();

    /** The futures at the start of the year after the last catch. The same seed gives the same errors. */
    public DrawnFutures(Basis basis, Optional<AgeRange> recruitmentYears, int draws, long seed) {
        this.basis = basis;
        steering = basis.steering();
        random = new Random(seed);
        boolean byLaw = basis.stepper().hasLaw()
                && (recruitmentYears.isEmpty() || !ModelTraits.hasYearClasses(basis.problem()));
        logRecruits = byLaw ? Optional.empty() : Optional.of(basis.someLogRecruits(recruitmentYears));
        double[] mean = basis.last().mean();
        Supplier<double[]> drawn = draws == 0 || mean.length == 0
                ? () -> mean
                : basis.last().draws().isEmpty()
                        ? Normals.around(mean, basis.covarianceToDraw(), random)
                        : () -> basis.draw(random);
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

    @Override
    public List<Stepper.State> states() {
        return List.copyOf(states);
    }

    @Override
    public Outlook outlook() {
        return Outlook.of(basis.stepper(), states.get(0));
    }

    @Override
    public Steering steering() {
        return steering;
    }

    @Override
    public double sizeAfter(double[] levels, double nextLevel) {
        Stepper stepper = basis.stepper();
        return stepper.year(after(0, stepper.year(states.get(0), levels), stepper.stepLength()), nextLevel)
                .size();
    }

    /** A catch is taken in every future that can give it. */
    @Override
    public List<double[]> follow(Steering by, HarvestRule.Advice advice, double[] wanted, boolean relative) {
        return states.stream()
                .map(state -> relative
                        ? Vectors.times(wanted, basis.fishingError(state))
                        : by.levelsNear(state, advice, wanted))
                .toList();
    }

    @Override
    public Summary summary(FishedYear year) {
        List<double[]> all =
                year.years().stream().map(Stepper.ProjectedYear::totals).toList();
        Map<String, double[]> totals = new LinkedHashMap<>();
        for (String name : basis.stepper().totals()) {
            int column = totals.size();
            double central = all.get(0)[column];
            double[] drawn = all.stream()
                    .skip(1)
                    .mapToDouble(each -> each[column])
                    .sorted()
                    .toArray();
            int beyond = beyondLimit(drawn.length);
            totals.put(name, new double[] {
                central,
                vary() ? Math.min(central, drawn[beyond]) : Double.NaN,
                vary() ? Math.max(central, drawn[drawn.length - 1 - beyond]) : Double.NaN
            });
        }
        return new Summary(
                totals,
                year.years().stream()
                        .skip(1)
                        .mapToDouble(Stepper.ProjectedYear::size)
                        .toArray());
    }

    @Override
    public boolean vary() {
        return states.size() > 1;
    }

    @Override
    public boolean holdsFishing() {
        return false;
    }

    /** How many of so many draws lie beyond each of the 95% limits. */
    public static int beyondLimit(int draws) {
        return draws / 40;
    }

    @Override
    public Optional<Flaw> flaw() {
        return Flaw.among(states, basis.largest());
    }

    @Override
    public void advance(FishedYear year) {
        advance(year.years());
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
        double sd = Math.sqrt(
                Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum()
                        / Arrays.stream(Normals.standard(logs.length - 1, random))
                                .map(z -> z * z)
                                .sum());
        return new double[] {mean + sd * random.nextGaussian() / Math.sqrt(logs.length), sd};
    }
}
