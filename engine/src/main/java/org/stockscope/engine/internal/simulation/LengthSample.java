package org.stockscope.engine.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.plan.LengthDesign;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** Measures some fish of each year's catch. Each is caught at a random time of its year of age, and has a linf of its own. */
record LengthSample(LengthDesign design, TrueStock truth) {
    /** Each fish takes as many draws as any other, so the past stays as it was under any later fishing. */
    Series drawn(Draws draws) {
        Timeline times = truth.stock().times();
        List<OptionalInt> ages =
                truth.stock().columns().stream().map(Labels::ageOf).toList();
        if (ages.size() < 2 || ages.stream().anyMatch(OptionalInt::isEmpty) || times.step() != 1) {
            throw new BadInputException(
                    Message.of(
                            "error-lengths-without-ages",
                            "lengths need a model whose classes are ages, in whole years: use age-structured, or remove lengths"));
        }
        Series planned = design.planned();
        int classes = planned.labels().size();
        double width = design.classWidth();
        Random random = new Random(draws.seed());
        return planned.withValues(times, k -> {
            double[] upTo = new double[ages.size()];
            truth.caught().values().stream()
                    .map(fleet -> fleet.apply(k))
                    .forEach(caught -> Arrays.setAll(upTo, i -> upTo[i] + caught[i]));
            Arrays.parallelPrefix(upTo, Double::sum);
            double[] counts = new double[classes];
            for (int fish = 0; fish < design.fish(); fish++) {
                int found = Arrays.binarySearch(upTo, random.nextDouble() * upTo[upTo.length - 1]);
                double age = ages.get(Math.min(upTo.length - 1, found >= 0 ? found : -found - 1))
                                .orElseThrow()
                        + random.nextDouble();
                double length = design.linf()
                        * (1 + design.linfCv() * random.nextGaussian())
                        * -StrictMath.expm1(-design.k() * (age - design.t0()));
                counts[(int) Math.max(0, Math.min(classes - 1, length / width))]++;
            }
            return upTo[upTo.length - 1] > 0 ? counts : planned.missing();
        });
    }
}
