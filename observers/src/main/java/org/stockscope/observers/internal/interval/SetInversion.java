package org.stockscope.observers.internal.interval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.stockscope.math.Interval;

/** Keeps every box that can give the catches. */
final class SetInversion implements BoxSearch {
    /** A box at the window's start, and its image at the end. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Candidate(Interval[] start, Interval[] end, boolean fitsWholly) {}

    @Override
    public Found in(Interval[] start, List<YearEquations> window, double tolerance, int mostBoxes) {
        Deque<Candidate> open = new ArrayDeque<>();
        List<Interval[]> kept = new ArrayList<>();
        tried(start, window).ifPresent(open::add);
        int count = 1;
        while (!open.isEmpty() && count < mostBoxes) {
            Candidate first = open.remove();
            if (first.fitsWholly() || Boxes.widthOf(first.start()) <= tolerance) {
                kept.add(first.end());
                continue;
            }
            for (Interval[] half : Boxes.halves(first.start())) {
                tried(half, window).ifPresent(open::add);
                count++;
            }
        }
        open.forEach(candidate -> kept.add(candidate.end()));
        return new Found(kept, count, !open.isEmpty());
    }

    @Override
    public boolean keepsTruth() {
        return true;
    }

    private static Optional<Candidate> tried(Interval[] start, List<YearEquations> window) {
        Interval[] box = start;
        boolean fits = true;
        for (int j = 0; j < window.size(); j++) {
            box = j == 0 ? box : window.get(j - 1).next(box);
            Interval caught = window.get(j).caught().over(box);
            Optional<Interval> common = caught.meet(window.get(j).observed());
            if (common.isEmpty()) {
                return Optional.empty();
            }
            fits &= common.get().equals(caught);
        }
        return Optional.of(new Candidate(start, box, fits));
    }
}
