package org.stockscope.report.internal.page;

import java.util.List;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.findings.Findings;

/** A heading, and under it sentences, figures, tables, remarks and a listing, in that order. */
public record Section(
        String id,
        String title,
        List<String> sentences,
        List<Figure> figures,
        List<Grid> grids,
        List<String> remarks,
        List<String> listings) {
    public static final Section NONE = of("", "");

    public static Section of(String id, String title, String... sentences) {
        return new Section(id, title, List.of(sentences), List.of(), List.of(), List.of(), List.of());
    }

    public static Section inputs(Findings.Provenance provenance) {
        List<List<Grid.Cell>> rows = provenance.checksums().entrySet().stream()
                .map(input -> List.of(Grid.text(input.getKey()), new Grid.Cell(input.getValue(), "code")))
                .toList();
        return of(
                        "inputs",
                        "Inputs",
                        "The results' folder holds the experiment below and copies of its tables. To repeat the run with stockscope "
                                + provenance.version() + ", type there: stockscope run experiment.yaml")
                .tabling(rows.isEmpty() ? List.of() : List.of(new Grid("", List.of("Input", "SHA-256"), rows)))
                .listing(provenance.experiment());
    }

    public Section showing(List<Figure> all) {
        return new Section(id, title, sentences, all, grids, remarks, listings);
    }

    public Section tabling(List<Grid> all) {
        return new Section(id, title, sentences, figures, all, remarks, listings);
    }

    public Section remarking(List<String> all) {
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
