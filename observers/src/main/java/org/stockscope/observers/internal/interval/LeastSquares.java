package org.stockscope.observers.internal.interval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.stockscope.math.Interval;

/** The interval paper's section 2.1 as printed: keeps every box in which the squared error of the catches may be least. */
final class LeastSquares implements BoxSearch {
    /** A box at the window's start, its image at the end, and the range of the paper's j over it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Candidate(Interval[] start, Interval[] end, Interval error) {}

    @Override
    public Found in(Interval[] start, List<YearEquations> window, double tolerance, int mostBoxes) {
        Deque<Candidate> list = new ArrayDeque<>(List.of(tried(start, window)));
        double least = list.element().error().hi();
        int count = 1;
        while (Boxes.widthOf(list.element().start()) > tolerance && count < mostBoxes) {
            for (Interval[] half : Boxes.halves(list.remove().start())) {
                Candidate candidate = tried(half, window);
                count++;
                if (candidate.error().lo() <= least) {
                    list.add(candidate);
                    least = Math.min(
                            least, tried(Boxes.centre(half), window).error().hi());
                }
            }
        }
        return new Found(
                list.stream().map(Candidate::end).toList(),
                count,
                Boxes.widthOf(list.element().start()) > tolerance);
    }

    @Override
    public boolean keepsTruth() {
        return false;
    }

    private static Candidate tried(Interval[] start, List<YearEquations> window) {
        Interval[] box = start;
        Interval error = Interval.ZERO;
        for (int j = 0; j < window.size(); j++) {
            box = j == 0 ? box : window.get(j - 1).next(box);
            if (!window.get(j).observed().equals(Interval.ALL)) {
                error = error.plus(window.get(j)
                        .caught()
                        .over(box)
                        .minus(window.get(j).observed())
                        .pow(Interval.of(2)));
            }
        }
        return new Candidate(start, box, error);
    }
}
