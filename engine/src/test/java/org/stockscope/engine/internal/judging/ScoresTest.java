package org.stockscope.engine.internal.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stockscope.observer.Verdict;

class ScoresTest {
    @Test
    void anObserversFigureWithTheNameOfAScoreIsKept() {
        Verdict verdict = Scores.addedTo(Verdict.OK.withFigure("coverage", 42), Verdict.OK.withFigure("coverage", 0.9));

        assertThat(verdict.figures()).isEqualTo(Map.of("coverage", 0.9, "own_coverage", 42.0));
        assertThat(verdict.warnings()).singleElement().asString().contains("own_coverage");
    }
}
