package org.stockscope.data;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of some series at one time's index. Few observers ask for them, so they are gathered only then. */
final class StepReadings extends AbstractList<Observation.Reading> {
    private final List<Series> series;
    private final int k;
    private @Nullable List<Observation.Reading> gathered;

    StepReadings(List<Series> series, int k) {
        this.series = series;
        this.k = k;
    }

    @Override
    public Observation.Reading get(int index) {
        return all().get(index);
    }

    @Override
    public int size() {
        return all().size();
    }

    private List<Observation.Reading> all() {
        List<Observation.Reading> known = gathered;
        if (known == null) {
            known = series.stream()
                    .flatMap(each -> IntStream.range(0, each.labels().size())
                            .mapToObj(i -> new Observation.Reading(
                                    each.name(),
                                    each.kind(),
                                    each.fleet(),
                                    each.timing(),
                                    each.labels().get(i),
                                    each.values().get(k, i))))
                    .filter(reading -> !Double.isNaN(reading.value()))
                    .toList();
            gathered = known;
        }
        return known;
    }
}
