package org.stockscope.report.internal.chart;

import org.stockscope.text.Language;

/** SVG markup that waits for its language, since the width of the words decides the layout. */
@FunctionalInterface
public interface Drawing {
    String in(Language language);
}
