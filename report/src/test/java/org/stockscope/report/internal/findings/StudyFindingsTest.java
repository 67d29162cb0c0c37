package org.stockscope.report.internal.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class StudyFindingsTest {

    @Test
    void theMsysOfAllKindsOfModelShareOneColumn() {
        assertThat(StudyFindings.Column.valuesIn(Map.of("stock_status.msy", 120.0, "reference_points.msy", 110.0)))
                .hasSize(1)
                .isEqualTo(StudyFindings.Column.valuesIn(Map.of("reference_points.msy", 120.0)));
    }
}
