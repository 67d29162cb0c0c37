package org.stockscope.observers.internal.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stockscope.math.Interval;
import org.stockscope.math.Tape;

/**
 * Recruits within a relative error of any law f. Nothing is assumed of its shape.
 *
 * @param value f
 * @param slope f′
 * @param factor the range of r ÷ f
 */
record LawBounds(Tape value, Tape slope, double time, Interval factor) implements Recruits {
    private static final int PIECES = 32;
    private static final int MOST_PIECES = 1000;

    /** The share by which a piece's upper bound may lie above the highest value of f found, before the piece is halved. */
    private static final double OVERREACH = 0.05;

    /** A range of the newborns S, with what is known of f on it. */
    private record Piece(Interval span, Interval atLo, Interval atHi, Interval slopes, Interval values) {
        /** The range of scale × f − slope × S. */
        Interval tilted(double scale, double slope) {
            Interval by = Interval.of(scale);
            Interval tilt = Interval.of(slope);
            Interval first = atLo.times(by).minus(tilt.times(Interval.of(span.lo())));
            Interval last = atHi.times(by).minus(tilt.times(Interval.of(span.hi())));
            Interval rising = slopes.times(by).minus(tilt);
            if (rising.lo() >= 0 || rising.hi() <= 0) {
                return first.hull(last);
            }
            // The mean value theorem, from each end to the middle.
            Interval middle = Interval.of(span.middle());
            Interval left = new Interval(0, middle.minus(Interval.of(span.lo())).hi());
            Interval right =
                    new Interval(0, Interval.of(span.hi()).minus(middle).hi());
            Interval bySlopes = first.plus(rising.times(left)).hull(last.minus(rising.times(right)));
            return bySlopes.meet(values.times(by).minus(tilt.times(span))).orElse(bySlopes);
        }
    }

    @Override
    public Interval over(Interval newborns) {
        return recruits(piece(newborns, f(newborns.lo()), f(newborns.hi())).tilted(1, 0));
    }

    @Override
    public List<Band> bands(Interval newborns) {
        List<Piece> pieces = pieces(newborns);
        Interval level = recruits(tilted(pieces, 1, 0));
        double[] slopes = DoubleStream.of(
                        chord(newborns), slope.at(time, newborns.lo())[0], slope.at(time, newborns.hi())[0])
                .flatMap(each -> DoubleStream.of(each * factor.lo(), each * factor.hi()))
                .filter(each -> each != 0 && Math.abs(each) * newborns.width() < 1e3 * level.width())
                .toArray();
        List<Band> bands = new ArrayList<>(List.of(new Band(0, level)));
        for (double each : slopes) {
            // Bands that are all but parallel add nothing, and make the programs ill-conditioned.
            if (bands.stream().allMatch(band -> Math.abs(band.slope() - each) > 1e-7 * Math.abs(each))) {
                Interval range = tilted(pieces, factor.lo(), each).hull(tilted(pieces, factor.hi(), each));
                bands.add(new Band(each, Rounding.of(range, level.hi() + Math.abs(each) * newborns.hi())));
            }
        }
        return bands;
    }

    @Override
    public boolean isCurved(Interval newborns) {
        double chord = chord(newborns);
        double first = value.at(time, newborns.lo())[0];
        double negligible = (0.01 * factor.width() + 10 * Rounding.RELATIVE) * (first + chord * newborns.width() / 2);
        return DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
                .map(share -> share * newborns.width())
                .anyMatch(way -> Math.abs(value.at(time, newborns.lo() + way)[0] - first - chord * way) > negligible);
    }

    /** The range of f′. */
    Interval slopes(Interval newborns) {
        return pieces(newborns).stream()
                .map(Piece::slopes)
                .reduce(Interval::hull)
                .orElseThrow();
    }

    private Interval recruits(Interval law) {
        return Rounding.of(law.times(factor), Math.max(0, law.hi())).max(Interval.ZERO);
    }

    private double chord(Interval newborns) {
        return (value.at(time, newborns.hi())[0] - value.at(time, newborns.lo())[0]) / newborns.width();
    }

    private static Interval tilted(List<Piece> pieces, double scale, double slope) {
        return pieces.stream()
                .map(piece -> piece.tilted(scale, slope))
                .reduce(Interval::hull)
                .orElseThrow();
    }

    /**
     * Cuts the range into equal pieces. Interval arithmetic overestimates a formula in which x occurs more than once, so a
     * piece is halved while its upper bound lies well above every value of f found so far.
     */
    private List<Piece> pieces(Interval newborns) {
        List<Piece> pieces = new ArrayList<>();
        double from = newborns.lo();
        Interval atFrom = f(from);
        Interval seen = atFrom;
        for (int i = 1; i <= PIECES; i++) {
            double to = i == PIECES
                    ? newborns.hi()
                    : Math.min(newborns.hi(), newborns.lo() + newborns.width() * i / PIECES);
            Interval atTo = f(to);
            pieces.add(piece(new Interval(from, to), atFrom, atTo));
            seen = seen.hull(atTo);
            from = to;
            atFrom = atTo;
        }
        for (int i = pieces.size() - 1; i >= 0 && pieces.size() < MOST_PIECES; i--) {
            Piece whole = pieces.get(i);
            if (whole.tilted(1, 0).hi() > (1 + OVERREACH) * seen.hi()) {
                double middle = whole.span().middle();
                Interval atMiddle = f(middle);
                seen = seen.hull(atMiddle);
                pieces.set(i, piece(new Interval(whole.span().lo(), middle), whole.atLo(), atMiddle));
                pieces.add(i + 1, piece(new Interval(middle, whole.span().hi()), atMiddle, whole.atHi()));
                i += 2;
            }
        }
        return pieces;
    }

    private Piece piece(Interval span, Interval atLo, Interval atHi) {
        Interval slopes = slope.over(time, span)[0];
        Interval ends = atLo.hull(atHi);
        Interval values = value.over(time, span)[0];
        // If the law is undefined at an end, the mean value theorem does not apply, so the slopes are left unbounded.
        return new Piece(span, atLo, atHi, Double.isFinite(ends.width()) ? slopes : Interval.ALL, values);
    }

    private Interval f(double newborns) {
        return value.over(time, Interval.of(newborns))[0];
    }
}
