package org.stockscope.report.internal.chart;

import java.util.List;
import java.util.stream.Stream;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/**
 * Panels under one legend. A page lays them out to suit its width; a file has them in a grid.
 *
 * @param id its file's name, which never holds a user's text
 * @param alarms what each panel says in red, such as a status that is not ok
 */
public record Figure(
        String id, Message caption, Panel.Size size, List<Panel> panels, List<LegendKey> legend, List<Message> alarms) {
    private static final int FONT_SIZE = 12;
    private static final int ROW = 20;

    /** Each panel as a drawing of its own. */
    public List<Drawing> drawings() {
        return panels.stream()
                .<Drawing>map(panel -> language -> {
                    Svg svg = Svg.drawing(
                            language, size.width(), size.heightWith(alarms), described(panel.alternative()));
                    panel.drawOn(svg, size, alarms);
                    return svg + "</svg>";
                })
                .toList();
    }

    /** This figure as the workbench shows it, against a pinned run's panels of the same titles. */
    public Figure live(List<Panel> pinned) {
        return new Figure(
                id,
                caption,
                size,
                panels.stream()
                        .map(panel -> panel.live(pinned.stream()
                                .filter(other -> other.title().equals(panel.title()))
                                .findFirst()))
                        .toList(),
                legend,
                alarms);
    }

    public boolean isWide() {
        return panels.size() > 1;
    }

    public boolean isSmall() {
        return size.equals(Panel.Size.SMALL);
    }

    /** The whole figure as an SVG file. */
    public String file(Language language) {
        int columns = panels.size() == 4 ? 2 : Math.min(panels.size(), panels.size() > 9 ? 4 : 3);
        int width = columns * size.width();
        int height = size.heightWith(alarms);
        Svg body = new Svg(language);
        for (int i = 0; i < panels.size(); i++) {
            body.tag("g")
                    .with("transform", "translate(" + i % columns * size.width() + " " + i / columns * height + ")")
                    .raw(">");
            panels.get(i).drawOn(body, size, alarms);
            body.raw("</g>\n");
        }
        double bottom = drawLegend(body, width, Math.ceil((double) panels.size() / columns) * height);
        Message alternative = described(
                Texts.spaced(Stream.concat(Stream.of(caption), panels.stream().map(Panel::alternative))));
        return Svg.drawing(language, width, bottom, alternative)
                        .box(0, 0, width, bottom)
                        .with("fill", "#fff")
                        .end() + "\n" + body + "</svg>\n";
    }

    private double drawLegend(Svg svg, int width, double top) {
        double x = 8;
        double y = top + 2;
        for (LegendKey key : legend) {
            String label = Svg.fitted(svg.shown(key.label()), width - LegendKey.WIDTH - 20, FONT_SIZE);
            double needed = LegendKey.WIDTH + 5 + Svg.widthOf(label, FONT_SIZE);
            if (x + needed > width && x > 8) {
                x = 8;
                y += ROW;
            }
            key.drawAt(svg, x, y);
            svg.text(x + LegendKey.WIDTH + 5, y + 12, FONT_SIZE, "start").saying(label);
            x += needed + 12;
        }
        return legend.isEmpty() ? top : y + ROW + 2;
    }

    private Message described(Message text) {
        return alarms.isEmpty() ? text : Texts.spaced(Texts.sentence(Texts.clauses(alarms.stream())), text);
    }
}
