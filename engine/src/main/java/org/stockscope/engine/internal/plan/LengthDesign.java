package org.stockscope.engine.internal.plan;

import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.internal.text.Words;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** The keys of a simulated sample of lengths from the catch. */
public record LengthDesign(
        @Param(doc = "the mean length of the oldest fish", above = 0)
        double linf,

        @Param(doc = "von Bertalanffy's rate of growth", unit = "1/year", above = 0)
        double k,

        @Param(doc = "the age at which the curve has no length", atMost = 1, orElse = "0")
        double t0,

        @Param(doc = "the coefficient of variation of linf between fish", atLeast = 0, atMost = 0.3, orElse = "0.1")
        double linfCv,

        @Param(doc = "how many fish are measured in a year", atLeast = 1, atMost = 100_000, orElse = "1000")
        int fish,

        @Param(doc = "the width of a class; by default about a fortieth of linf", above = 0)
        Optional<Double> width) {

    public LengthDesign {
        if (width.filter(given -> given < linf / 500 || given > linf / 5).isPresent()) {
            throw BadInputException.about(
                    "width",
                    Message.of(
                            "error-length-width-out-of-scale",
                            "width must be from a five-hundredth to a fifth of linf: give both in the same unit"));
        }
    }

    public double classWidth() {
        return width.orElseGet(() -> Double.parseDouble(Words.number(linf / 40, 1)));
    }

    /** Its classes reach far enough for nearly every fish. */
    public Series planned() {
        double apart = classWidth();
        return Series.planned(
                "lengths",
                Series.Kind.LENGTHS,
                IntStream.range(0, (int) Math.ceil(linf * (1 + 4 * linfCv) / apart))
                        .mapToObj(i -> Words.number((i + 0.5) * apart, 10))
                        .toList());
    }
}
