package org.stockscope.report.internal.page;

import java.util.List;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.spi.Message;

/** A heading, and under it sentences, figures, tables, remarks and a listing, in that order. */
public record Section(
        String id,
        Message title,
        List<Message> sentences,
        List<Figure> figures,
        List<Grid> grids,
        List<Message> remarks,
        List<String> listings) {
    public static final Section NONE = of("", Texts.NONE);

    public static Section of(String id, Message title, Message... sentences) {
        return new Section(id, title, List.of(sentences), List.of(), List.of(), List.of(), List.of());
    }

    public static Section inputs(Findings.Provenance provenance) {
        List<List<Grid.Cell>> rows = provenance.checksums().entrySet().stream()
                .map(input -> List.of(
                        Grid.text(Message.ofText(input.getKey())),
                        new Grid.Cell(Message.ofText(input.getValue()), "code")))
                .toList();
        return of(
                        "inputs",
                        Message.of("report-inputs", "Inputs"),
                        Message.of(
                                        "report-how-to-repeat",
                                        "The results' folder holds the experiment below and copies of its tables. To repeat the run with stockscope {version}, type there: stockscope run experiment.yaml")
                                .with("version", provenance.version()))
                .tabling(
                        rows.isEmpty()
                                ? List.of()
                                : List.of(new Grid(
                                        Texts.NONE,
                                        List.of(
                                                Message.of("report-input", "Input"),
                                                Message.of("report-sha-256", "SHA-256")),
                                        rows)))
                .listing(provenance.experiment());
    }

    public Section showing(List<Figure> all) {
        return new Section(id, title, sentences, all, grids, remarks, listings);
    }

    public Section tabling(List<Grid> all) {
        return new Section(id, title, sentences, figures, all, remarks, listings);
    }

    public Section remarking(List<Message> all) {
        return new Section(id, title, sentences, figures, grids, all, listings);
    }

    public Section listing(String text) {
        return new Section(id, title, sentences, figures, grids, remarks, List.of(text));
    }

    public boolean isEmpty() {
        return figures.isEmpty() && grids.isEmpty() && remarks.isEmpty() && listings.isEmpty();
    }

    boolean hasRemarks() {
        return !remarks.isEmpty();
    }
}
