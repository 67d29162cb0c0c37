package org.stockscope.engine.internal.draft;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.stockscope.io.internal.input.Vocabulary;

/** What a table by class holds, by the words in its name. The first that fits decides. */
enum TableKind {
    F_BEFORE_SPAWNING("harvest spwn|prop f|fprop|pf|f before spawning", ".*\\bf (before|avant)\\b.*"),
    M_BEFORE_SPAWNING("m spwn|prop m|mprop|pm|m before spawning", ".*\\bm (before|avant)\\b.*"),
    HARVEST_FRACTION("harvest fraction", "(?!)"),
    MATURITY("maturity|maturite|mat|mo|matprop", ".*\\b(matur|madur|ogive).*"),
    CATCH_WEIGHT("catch wt|weca|cw|catch weights?", "(?=.*\\b(wt|weights?|poids|pesos?)\\b).*\\b(catch|capt|prise).*"),
    STOCK_WEIGHT(
            "stock wt|west|sw|stock weights?|weights?|poids",
            "(?!.*\\b(discard|landing)).*\\b(wt|weights?|poids|pesos?)\\b.*"),
    FISHING_MORTALITY("f|fishing mortality|mortalite par peche", "(?!)"),
    NATURAL_MORTALITY("m|nm|natmor|natural mortality", ".*\\b(natmor|natural|naturelle)\\b.*|mortalite|mortality"),
    REFERENCE("n|reference|stock n|stock numbers", "(?!)"),
    SURVEY("(?!)", ".*\\b(surveys?|index|indices?|campagnes?|campana|tuning|acoustic|acoustique|ibts|cpue).*"),
    CATCH_AT_AGE(
            "catch n|canum|cn|caa|catch at age|catch numbers", ".*\\b(catch|capt|prise|landings|debarq|canum|caa).*");

    private final String exactly;
    private final String roughly;

    TableKind(String exactly, String roughly) {
        this.exactly = exactly;
        this.roughly = roughly;
    }

    boolean isPlainly(String name) {
        return Vocabulary.plain(name).matches(exactly);
    }

    /** Tables of errors or of total mortality are none of these, whatever else their names say. */
    static Optional<TableKind> of(String name) {
        String words = Vocabulary.plain(name);
        if (words.matches(".*\\b(cv|sd|se|var|variance|ecart type|z|mortalite totale|total mortality)\\b.*")) {
            return Optional.empty();
        }
        return Arrays.stream(values())
                .filter(kind -> words.matches(kind.exactly))
                .findFirst()
                .or(() -> Arrays.stream(values())
                        .filter(kind -> words.matches(kind.roughly))
                        .findFirst());
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
