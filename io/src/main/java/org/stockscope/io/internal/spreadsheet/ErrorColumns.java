package org.stockscope.io.internal.spreadsheet;

import java.util.List;
import java.util.regex.Pattern;
import org.stockscope.io.internal.input.Vocabulary;

/** Knows the headings of standard errors and confidence limits, which stand beside values but are none. */
final class ErrorColumns {
    /** SD 22 to SD 32 are the subdivisions of the Baltic. */
    private static final Pattern ERROR = Pattern.compile(
            "(.* )?((log|ln)?(se|sd(?! ?(2[2-9]|3[0-2]))|cv)(log|ln)?|s [ed]|c v|std ?(err(or)?|dev)?|st ?dev|sigma|varian(ce|za)"
                    + "|standard ?(errors?|deviations?|avvik|feil|fehler|abweichung)|(coef\\w*) (of|de) varia\\w+"
                    + "|ecarts? types?|erreurs? (types?|standard)|(error|desviacion) (estandar|tipic[oa])"
                    + "|[lu]c[li]|lwr|upr|ci|(lower|upper) (95|limit|bound))\\d*( .*)?");

    private static final Pattern LIMIT = Pattern.compile("(.* )?(lo|hi|low|high|lower|upp|upper)\\d*");
    private static final Pattern INNER_CAPITAL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern CODE = Pattern.compile("[A-Z]{2}");

    private ErrorColumns() {}

    /** The headings of errors among these; none if all are, since that is a table of errors. */
    static List<String> among(List<String> headings) {
        List<String> others =
                headings.stream().filter(heading -> !says(ERROR, heading)).toList();
        // Beside NW or DK, SE is a place. Lower and upper are limits only beside a series.
        boolean codes = others.stream().anyMatch(CODE.asMatchPredicate());
        boolean series = others.stream()
                .anyMatch(heading -> !says(LIMIT, heading)
                        && (Vocabulary.seriesIn(heading).isPresent() || Vocabulary.VALUE.matches(heading)));
        List<String> errors = headings.stream()
                .filter(heading -> says(ERROR, heading)
                        ? !(codes && CODE.matcher(heading).matches())
                        : series && says(LIMIT, heading))
                .toList();
        return errors.size() == headings.size() ? List.of() : errors;
    }

    private static boolean says(Pattern words, String heading) {
        return heading.length() < 200
                && words.matcher(Vocabulary.plain(INNER_CAPITAL.matcher(heading).replaceAll(" ")))
                        .matches();
    }
}
