package org.stockscope.observer;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.stockscope.spi.Message;

/**
 * A figure of any numbers against any others, where a chart has scenarios through time.
 *
 * @param caption what it shows, in a sentence or two
 */
public record Plot(Message caption, List<Panel> panels) {
    /** One pair of axes. A horizontal one without a title is the time of the data. */
    public record Panel(Message title, Optional<Message> across, Message up, List<Curve> curves) {}

    /** Points in the order in which they are joined. One that is not finite is a gap. Curves of one label share a colour and a key. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Curve(Message label, Style style, double[] x, double[] y) {
        /** Refuses points that lack a coordinate. */
        public Curve {
            if (x.length != y.length) {
                throw new IllegalArgumentException(x.length + " values of x for " + y.length + " of y");
            }
        }

        /** A point for each of some items. */
        public static <T> Curve of(
                Message label, Style style, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
            return new Curve(
                    label,
                    style,
                    items.stream().mapToDouble(x).toArray(),
                    items.stream().mapToDouble(y).toArray());
        }
    }

    /** How a curve is drawn. */
    public enum Style {
        /** A line, in black: what the others are held against. */
        REFERENCE,
        /** A pale line, as one of many. */
        FAINT,
        /** A line. */
        LINE,
        /** Dots. */
        DOTS,
        /** Dots that a line joins. */
        JOINED
    }
}
