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

    public static Section warnings(List<Message> all) {
        return of("warnings", Message.of("report-warnings", "Warnings")).withRemarks(all);
    }

    public static Section notes(List<Message> all) {
        return of("notes", Message.of("report-notes", "Notes")).withRemarks(all);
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
                .withGrids(
                        rows.isEmpty()
                                ? List.of()
                                : List.of(new Grid(
                                        Texts.NONE,
                                        List.of(
                                                Message.of("report-input", "Input"),
                                                Message.of("report-sha-256", "SHA-256")),
                                        rows)))
                .withListing(provenance.experiment());
    }

    public Section withFigures(List<Figure> all) {
        return new Section(id, title, sentences, all, grids, remarks, listings);
    }

    public Section withGrids(List<Grid> all) {
        return new Section(id, title, sentences, figures, all, remarks, listings);
    }

    private Section withRemarks(List<Message> all) {
        return new Section(id, title, sentences, figures, grids, all, listings);
    }

    private Section withListing(String text) {
        return new Section(id, title, sentences, figures, grids, remarks, List.of(text));
    }

    boolean isEmpty() {
        return figures.isEmpty() && grids.isEmpty() && remarks.isEmpty() && listings.isEmpty();
    }

    boolean hasRemarks() {
        return !remarks.isEmpty();
    }
}
