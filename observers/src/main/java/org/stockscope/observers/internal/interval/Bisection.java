package org.stockscope.observers.internal.interval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Interval;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/**
 * The interval paper's method. For each window, the stock at its start is split into boxes; a search drops most of them,
 * and the rest are carried to its end.
 */
final class Bisection implements Bounder {
    private final Assumptions assumed;
    private final BoxSearch search;
    private final int horizon;
    private final double tolerance;
    private final int mostBoxes;
    private final List<YearEquations> window = new ArrayList<>();

    /** The domain, carried to the window's start without the catches, as in the paper. */
    private Interval[] prior;

    private List<Interval[]> kept = List.of();
    private int steps;
    private int capped;
    private long boxes;

    Bisection(Assumptions assumed, BoxSearch search, int horizon, double tolerance, int mostBoxes) {
        this.assumed = assumed;
        this.search = search;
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
        Interval[] reach = !search.keepsTruth()
                ? Collections.nCopies(prior.length, Interval.ALL).toArray(Interval[]::new)
                : last.map(year -> year.nextTightly(
                                kept.stream().reduce(Boxes::hull).orElseThrow()))
                        .orElse(prior);
        // Without a new catch, the boxes are only carried on: that is the paper's prediction.
        kept = (last.isPresent() && now.observed().equals(Interval.ALL)
                        ? kept.stream().map(last.get()::next)
                        : search().stream())
                .filter(box -> IntStream.range(0, box.length)
                        .allMatch(i -> box[i].meet(reach[i]).isPresent()))
                .map(box -> Boxes.intersection(box, reach))
                .toList();
        return kept.stream()
                .map(box -> Stream.concat(Stream.of(box), now.totals().stream().map(total -> total.over(box)))
                        .toArray(Interval[]::new))
                .reduce(Boxes::hull)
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

    @Override
    public Bounder under(Assumptions others) {
        Bisection copy = new Bisection(others, search, horizon, tolerance, mostBoxes);
        copy.window.addAll(window);
        copy.prior = prior;
        copy.kept = kept;
        copy.steps = steps;
        return copy;
    }

    private List<Interval[]> search() {
        // Split only once the window is full: fewer catches fit a whole surface of stocks, which would take too many
        // boxes to cover.
        boolean full = window.size() == horizon;
        BoxSearch.Found found = search.in(prior, window, tolerance, full ? mostBoxes : 1);
        boxes += found.tried();
        capped += full && found.isCapped() ? 1 : 0;
        return found.ends();
    }
}
