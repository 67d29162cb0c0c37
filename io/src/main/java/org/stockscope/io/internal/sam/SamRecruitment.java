package org.stockscope.io.internal.sam;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Message;

/**
 * The mean of recruitment.
 *
 * @param breaks for a constant mean, the last year of recruitment of each period but the last
 */
public record SamRecruitment(Law law, List<Integer> breaks) {
    private static final String CODE = "stockRecruitmentModelCode";
    private static final String BREAKS = "constRecBreaks";

    /** The laws that are supported. */
    public enum Law {
        RANDOM_WALK(0),
        RICKER(1),
        BEVERTON_HOLT(2),
        CONSTANT(3),
        SEGMENTED(61),
        SMOOTH_SEGMENTED(63);

        private final int code;

        Law(int code) {
            this.code = code;
        }

        public int code() {
            return code;
        }
    }

    static SamRecruitment read(SamFile file, AgeRange years, Objections objections) {
        int code = file.single(CODE).orElse(0);
        Optional<Law> law =
                Arrays.stream(Law.values()).filter(each -> each.code == code).findFirst();
        if (law.isEmpty()) {
            objections.refuse(
                    file.placeOf(CODE),
                    Message.of(
                                    "error-sam-law-unsupported",
                                    "stockRecruitmentModelCode {code,whole} is a recruitment law that is not supported: set it to 0 (random walk), 1 (Ricker), 2 (Beverton-Holt), 3 (constant), 61 (hockey stick) or 63 (smooth hockey stick)")
                            .with("code", code));
        }
        if (law.equals(Optional.of(Law.CONSTANT))) {
            return new SamRecruitment(Law.CONSTANT, breaks(file, years, objections));
        }
        if (file.values(BREAKS).stream().anyMatch(value -> !value.isNone())) {
            objections.idle(Message.of(
                    "init-sam-breaks-of-other-law", "constRecBreaks, since stockRecruitmentModelCode is not 3"));
        }
        return new SamRecruitment(law.orElse(Law.RANDOM_WALK), List.of());
    }

    private static List<Integer> breaks(SamFile file, AgeRange years, Objections objections) {
        List<Integer> all = file.values(BREAKS).stream()
                .filter(value -> !value.isNone())
                .flatMapToInt(value -> value.number().isPresent()
                        ? value.number().stream().mapToInt(year -> (int) year)
                        : file.whole(BREAKS, value).stream())
                .sorted()
                .distinct()
                .boxed()
                .toList();
        // The first year's recruits have no mean, so a period that ends there is empty.
        List<Integer> inside = all.stream()
                .filter(year -> year > years.first() && year < years.last())
                .toList();
        all.stream()
                .filter(year -> !inside.contains(year))
                .forEach(year -> objections.idle(Message.of(
                                "init-sam-break-outside",
                                "constRecBreaks {year,whole}, which has all recruitment on one side")
                        .with("year", year)));
        return inside;
    }
}
