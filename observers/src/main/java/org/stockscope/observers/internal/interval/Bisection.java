package org.stockscope.observers.internal.interval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Interval;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/**
 * The paper's method. For each window, the stock at its start is split into boxes; those that cannot give the catches are
 * dropped, and the rest are carried to its end. This is set inversion. It replaces the paper's least squares,
 * which can exclude the true stock when the catches are noisy.
 */
final class Bisection implements Bounder {
    private final Assumptions assumed;
    private final int horizon;
    private final double tolerance;
    private final int mostBoxes;
    private final List<YearEquations> window = new ArrayList<>();

    /** The domain, carried to the window's start without the catches, as in the paper. */
    private Interval[] prior;

    private List<Interval[]> survivors = List.of();
    private int steps;
    private int capped;
    private long boxes;

    /** A box at the window's start, and its image at the end. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Candidate(Interval[] start, Interval[] end, boolean fitsWholly) {}

    Bisection(Assumptions assumed, int horizon, double tolerance, int mostBoxes) {
        this.assumed = assumed;
        this.horizon = horizon;
        this.tolerance = tolerance;
        this.mostBoxes = mostBoxes;
        prior = assumed.domain();
    }

    @Override
    public Interval[] next() {
        Optional<YearEquations> last = window.isEmpty() ? Optional.empty() : Optional.of(window.get(window.size() - 1));
        YearEquations now = assumed.year(steps++);
        window.add(now);
        if (window.size() > horizon) {
            prior = window.remove(0).nextTightly(prior);
        }
        // Evaluating the law on a whole box overestimates its range, so each box is also cut down to
        // what the last bounds can lead to.
        Interval[] reach = last.map(year -> year.nextTightly(
                        survivors.stream().reduce(Bisection::hull).orElseThrow()))
                .orElse(prior);
        // Without a new catch, the boxes are only carried on: that is the paper's prediction.
        survivors = (last.isPresent() && now.observed().equals(Interval.ALL)
                        ? survivors.stream().map(last.get()::next)
                        : search().stream())
                .filter(box -> IntStream.range(0, box.length)
                        .allMatch(i -> box[i].meet(reach[i]).isPresent()))
                .map(box -> sideBySide(box, reach, NoBounds::both))
                .toList();
        return survivors.stream()
                .map(box -> Stream.concat(Stream.of(box), now.totals().stream().map(total -> total.over(box)))
                        .toArray(Interval[]::new))
                .reduce(Bisection::hull)
                .orElseThrow(NoBounds::empty);
    }

    @Override
    public Verdict verdict() {
        Verdict verdict = Verdict.OK.withFigure("boxes", (double) boxes);
        return capped == 0
                ? verdict
                : verdict.withWarning(Message.of(
                                "max-boxes-reached",
                                "In {windows,count,window} the search stopped at max_boxes, {most,whole}. The bounds still hold, but are wider than the tolerance would give: use method: auto, or raise tolerance.")
                        .with("windows", capped)
                        .with("most", mostBoxes));
    }

    private List<Interval[]> search() {
        Deque<Candidate> open = new ArrayDeque<>();
        List<Interval[]> kept = new ArrayList<>();
        tried(prior).ifPresent(open::add);
        int count = 1;
        // Split only once the window is full: fewer catches fit a whole surface of stocks, which would take
        // too many boxes to cover.
        boolean full = window.size() == horizon;
        while (!open.isEmpty() && full && count < mostBoxes) {
            Candidate first = open.remove();
            int widest = widest(first.start());
            Interval side = first.start()[widest];
            if (first.fitsWholly() || side.width() <= tolerance) {
                kept.add(first.end());
                continue;
            }
            for (Interval half :
                    List.of(new Interval(side.lo(), side.middle()), new Interval(side.middle(), side.hi()))) {
                Interval[] box = first.start().clone();
                box[widest] = half;
                tried(box).ifPresent(open::add);
                count++;
            }
        }
        boxes += count;
        capped += full && !open.isEmpty() ? 1 : 0;
        open.forEach(candidate -> kept.add(candidate.end()));
        return kept;
    }

    private Optional<Candidate> tried(Interval[] start) {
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

    private static int widest(Interval[] box) {
        int widest = 0;
        for (int i = 1; i < box.length; i++) {
            widest = box[i].width() > box[widest].width() ? i : widest;
        }
        return widest;
    }

    private static Interval[] hull(Interval[] one, Interval[] other) {
        return sideBySide(one, other, Interval::hull);
    }

    private static Interval[] sideBySide(Interval[] one, Interval[] other, BinaryOperator<Interval> joined) {
        return IntStream.range(0, one.length)
                .mapToObj(i -> joined.apply(one[i], other[i]))
                .toArray(Interval[]::new);
    }
}
