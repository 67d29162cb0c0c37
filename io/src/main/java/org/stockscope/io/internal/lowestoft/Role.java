package org.stockscope.io.internal.lowestoft;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockscope.spi.Message;

/** What a Lowestoft table holds, by its type number or by the name that SAM gives its file. */
public enum Role {
    TOTAL_CATCH(1, "", "catch", Message.of("role-total-catch", "total catch in weight")),
    CATCH_NUMBERS(2, "cn.dat", "catch_n", Message.of("role-catch-numbers", "catch in numbers")),
    CATCH_WEIGHT(3, "cw.dat", "catch_wt", Message.of("role-catch-weight", "weight in the catch")),
    STOCK_WEIGHT(4, "sw.dat", "stock_wt", Message.of("role-stock-weight", "weight in the stock")),
    NATURAL_MORTALITY(5, "nm.dat", "m", Message.of("role-natural-mortality", "natural mortality")),
    MATURITY(6, "mo.dat", "maturity", Message.of("role-maturity", "share mature")),
    F_BEFORE_SPAWNING(7, "pf.dat", "prop_f", Message.of("role-f-before-spawning", "share of F before spawning")),
    M_BEFORE_SPAWNING(8, "pm.dat", "prop_m", Message.of("role-m-before-spawning", "share of M before spawning")),
    TOTAL_DISCARDS(21, "", "discards", Message.of("role-total-discards", "total discards in weight")),
    DISCARD_NUMBERS(22, "", "discard_n", Message.of("role-discard-numbers", "discards in numbers")),
    DISCARD_WEIGHT(23, "dw.dat", "discard_wt", Message.of("role-discard-weight", "weight in the discards")),
    WHOLE_TOTAL(24, "", "catch", Message.of("role-whole-total", "total weight of landings and discards")),
    WHOLE_NUMBERS(25, "", "catch_n", Message.of("role-whole-numbers", "landings and discards in numbers")),
    WHOLE_WEIGHT(26, "", "catch_wt", Message.of("role-whole-weight", "weight in landings and discards")),
    LANDED_SHARE(-1, "lf.dat", "landed_fraction", Message.of("role-landed-share", "share that is landed")),
    LANDED_WEIGHT(-1, "lw.dat", "landings_wt", Message.of("role-landed-weight", "weight in the landings"));

    private static final Pattern NUMBERED = Pattern.compile("(?i)(cn|cw|dw|lf|lw)_(\\d{5})\\.dat");

    private final int type;
    private final String samName;
    private final String tableName;

    @SuppressWarnings("ImmutableEnumChecker") // A message only remembers its own text.
    private final Message meaning;

    Role(int type, String samName, String tableName, Message meaning) {
        this.type = type;
        this.samName = samName;
        this.tableName = tableName;
        this.meaning = meaning;
    }

    static Optional<Role> named(Path file) {
        Matcher numbered = NUMBERED.matcher(String.valueOf(file.getFileName()));
        String name = numbered.matches() ? numbered.group(1) + ".dat" : String.valueOf(file.getFileName());
        return Arrays.stream(values())
                .filter(role -> role.samName.equalsIgnoreCase(name))
                .findFirst();
    }

    /** The fleet's number in a name such as cn_00002.dat. */
    static OptionalInt fleetOf(Path file) {
        Matcher numbered = NUMBERED.matcher(String.valueOf(file.getFileName()));
        return numbered.matches() ? OptionalInt.of(Integer.parseInt(numbered.group(2))) : OptionalInt.empty();
    }

    static Optional<Role> typed(int type) {
        return Arrays.stream(values())
                .filter(role -> role.type == type && type > 0)
                .findFirst();
    }

    /** Its name as a CSV file, without the ending. */
    public String tableName() {
        return tableName;
    }

    public String meaning() {
        return meaning.text();
    }

    /** Its {@link #meaning()}, as a clause of a message. */
    public Message phrase() {
        return meaning;
    }

    /** Whether each fleet has its own. */
    boolean isOfFleet() {
        return switch (this) {
            case STOCK_WEIGHT, NATURAL_MORTALITY, MATURITY, F_BEFORE_SPAWNING, M_BEFORE_SPAWNING -> false;
            default -> true;
        };
    }

    /** Whether it is an amount of fish that were caught. */
    boolean isCatch() {
        return isTotal() || this == CATCH_NUMBERS || this == DISCARD_NUMBERS || this == WHOLE_NUMBERS;
    }

    boolean isTotal() {
        return this == TOTAL_CATCH || this == TOTAL_DISCARDS || this == WHOLE_TOTAL;
    }
}
