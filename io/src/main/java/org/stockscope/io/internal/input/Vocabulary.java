package org.stockscope.io.internal.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words that head tables, in the languages of their users. They are matched without case, accents or punctuation. */
public enum Vocabulary {
    YEAR(
            "((fishing|calendar|catch|survey) )?(years?|yr|annees?|ans?|anos?|anno|jahr|ar|aar|jaar|rok|vuosi|yil|год|年|السنة|سنة)( (age|ages|edad|de peche|civile))?|(age|ages) (year|annee)"),
    TIME("t|time|temps|tiempo|tempo|zeit|dates?|fecha|datum|period|periode|periodo|season|saison|campagne"),
    MONTH("months?|mois|mes|mese|monat|maand|maned"),
    QUARTER("quarters?|qtr|trimestre|quartal|kvartal"),
    CLASS(
            "(ages?|edad|idade|eta|alter|alder|leeftijd|wiek|возраст|class|classe|clase|stage|stade|estadio|zone|wr)( (group|class|years?|ans))?|(classe|groupe) d age"),
    VALUE("values?|data|valeurs?|valor|wert"),
    TOTAL(
            "(.* )?(total|totals|totales?|totaux)( .*)?|((grand|sub|sous) ?)?(totals?|totaux|totale|totalt|tot|sum|somme|suma|soma|summe|gesamt|итого|всего|all|tous|ensemble|mean|average|moyenne|media|promedio|mittel)( .*)?"),
    NOTE("(sources?|notes?|nb|n b|remarks?|remarques?|fuente|fonte|quelle|updated|exported|generated)( .*)?"),
    CPUE("(.* )?([clb]pue|pue|cpua|catch (rate|per .*)|(captures?|prises?) par .*|rendements?|rendimiento)( .*)?"),
    EFFORT(
            "(.* )?(efforts?|esfuerzo|esforco|aufwand|sorties|marees|trips|(boat|fishing|sea) days|days at sea|jours de (mer|peche)|hooks)( .*)?"),
    CATCH(
            "(.* )?(catch|catches|captures?|capturas?|prises?|landings?|landed|debarquements?|desembarques?|yield|production|fang|fangst|caton|tonnage)( .*)?"),
    INDEX(
            "(.* )?(surveys?|index|indices?|campagnes?|campana|abundance|abondance|acoustic|acoustique|tuning|ibts\\d*)( .*)?"),
    MASS("(.* )?(\\d*t|kt|mt|tons?|tonnes?|toneladas?|tonnage|kg|kilos?|kilograms?)( .*)?");

    private static final List<Pattern> MONTHS = Stream.of(
                    "jan(uary|v|vier|eiro|uar)?|ene(ro)?",
                    "feb(ruary|rero|ruar)?|fev(r|rier|ereiro)?",
                    "mar(ch|s|zo|co|z)?",
                    "apr(il)?|avr(il)?|abr(il)?",
                    "mayo?|maio?",
                    "jun(e|io|ho|i)?|juin",
                    "jul(y|io|ho|i)?|juil(l|let)?",
                    "aug(ust)?|aout?|ago(sto)?",
                    "sep(t|tember|tembre|tiembre)?|set(embro)?",
                    "o[ck]t(ober|obre|ubre)?|out(ubro)?",
                    "nov(ember|embre|iembre|embro)?",
                    "de[cz](ember|embre|embro)?|dic(iembre)?")
            .map(Pattern::compile)
            .toList();
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern ASIDE = Pattern.compile("\\([^(]*\\)|\\[[^\\[]*]");
    private static final int LONGEST = 200;

    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    private final Pattern pattern;

    Vocabulary(String words) {

        pattern = Pattern.compile(words);
    }

    /** Whether a text says this, with or without what it has in brackets. */
    public boolean matches(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST
                && (pattern.matcher(plain(text)).matches()
                        || pattern.matcher(plain(ASIDE.matcher(text).replaceAll("")))
                                .matches());
    }

    /** The kind of series that a heading names. */
    public static Optional<Vocabulary> seriesIn(String heading) {
        return Stream.of(CPUE, EFFORT, CATCH, INDEX)
                .filter(kind -> kind.matches(heading))
                .findFirst();
    }

    /** Words in lower case, without accents, and with one space for any punctuation. */
    public static String plain(String text) {
        return PUNCTUATION
                .matcher(ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                        .replaceAll("")
                        .toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    public static boolean isTimeWord(String text) {
        return YEAR.matches(text) || TIME.matches(text);
    }

    /** From 1 for January; 0 if the text names no month. */
    public static int monthOf(String text) {
        String name = plain(text);
        return IntStream.range(0, MONTHS.size())
                        .filter(i -> MONTHS.get(i).matcher(name).matches())
                        .findFirst()
                        .orElse(-1)
                + 1;
    }
}
