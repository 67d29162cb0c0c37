package org.stockscope.report.internal.chart;

import java.util.List;

/** A colour and a dash. Lines differ in both, so that they can be told apart in grey too. */
public record Pen(String colour, String dash) {
    public static final Pen SOLID = new Pen("#000", "none");
    public static final Pen DOTTED = new Pen("#000", "1 3");

    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

    private static final List<String> DASHES = List.of("7 3", "2 2", "9 2 2 2", "4 4", "12 3");

    /** One of thirty different pens, all dashed. */
    public static Pen number(int index) {
        return new Pen(COLOURS.get(index % COLOURS.size()), DASHES.get(index % DASHES.size()));
    }

    public Pen solid() {
        return new Pen(colour, "none");
    }
}
