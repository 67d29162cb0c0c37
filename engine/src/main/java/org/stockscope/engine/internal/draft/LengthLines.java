package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;

/** Writes a sample of lengths, and the life history that its methods need. That can only be guessed from the largest fish. */
record LengthLines(Draft draft, Entries entries, List<ClassTable> samples) {
    /** Usual ratios among bony fish. */
    private static final double LARGEST_OF_LINF = 0.95;

    private static final double MATURE_OF_LINF = 0.66;

    boolean any() {
        return !samples.isEmpty();
    }

    /** The line under {@code data}. */
    void data() {
        samples.stream().findFirst().ifPresent(sample -> {
            List<String> labels = sample.table().columns();
            draft.line(
                    "  lengths: " + entries.reference(sample, "lengths"),
                    Message.of("init-lengths", "{years}, in classes from {shortest} to {longest}")
                            .with(
                                    "years",
                                    Phrases.years(
                                            sample.table().year(0),
                                            sample.table().span().last()))
                            .with("shortest", labels.get(0))
                            .with("longest", labels.get(labels.size() - 1)));
        });
        samples.stream()
                .skip(1)
                .forEach(other ->
                        draft.leftOut(Message.of("init-further-lengths", "{table}: only one table of lengths is read")
                                .with("table", other.source().shown())));
    }

    /** The keys of a model, each after some spaces. */
    void lifeHistory(String indent) {
        draft.line(
                indent + "type: life-history",
                Message.of("init-life-history", "growth and maturity, in the unit of the lengths"));
        if (any()) {
            double linf = largest() / LARGEST_OF_LINF;
            draft.guess(
                    indent + "linf: " + Words.number(linf, 3),
                    Message.of(
                            "init-linf", "only from the largest fish. The answer rests on it, so give the real one"));
            draft.guess(
                    indent + "m_over_k: 1.5", Message.of("init-m-over-k", "a usual value. The answer rests on it too"));
            draft.guess(
                    indent + "l50: " + Words.number(MATURE_OF_LINF * linf, 3),
                    Message.of("init-l50", "a usual share of linf; give the length at which half are mature"));
            draft.guess(
                    indent + "l95: " + Words.number(1.1 * MATURE_OF_LINF * linf, 3),
                    Message.of("init-l95", "and that at which 95% are"));
        }
    }

    /** The observer beside a fit of the stock. */
    void observer() {
        if (any()) {
            draft.line("  - type: lbspr", Message.of("init-lbspr-beside", "a second opinion, from the lengths alone"));
            draft.line("    model:");
            lifeHistory("      ");
        }
    }

    /** The length that one fish in a thousand exceeds. */
    private double largest() {
        Table table = samples.get(0).table();
        double left = table.values().sum() / 1000;
        int column = table.columns().size();
        while (left > 0) {
            int own = --column;
            left -= IntStream.range(0, table.rows())
                    .mapToDouble(row -> table.get(row, own))
                    .sum();
        }
        return Double.parseDouble(table.columns().get(column));
    }
}
