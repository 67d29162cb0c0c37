package org.stockscope.io.internal.output;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.stockscope.io.internal.input.Vocabulary;

/** Names for the files of one folder, none of which clash, even where case does not count. */
public final class FileNames {
    private static final int LONGEST = 60;

    private final Set<String> taken = new HashSet<>();

    /** A user's text as part of a name: letters, digits and underscores, so that it can never be a path. */
    public static String safe(String text) {
        String name = Vocabulary.plain(text).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
        return name.isEmpty() ? "unnamed" : name.substring(0, Math.min(name.length(), LONGEST));
    }

    /** A file's name without its ending. */
    public static String stem(String name) {
        return name.replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The name, numbered before its ending if it has been given out before. */
    public String unused(String name) {
        String free = name;
        for (int repeat = 2; !taken.add(free.toLowerCase(Locale.ROOT)); repeat++) {
            free = name.replaceFirst("(\\.[^./]*)?$", "_" + repeat + "$1");
        }
        return free;
    }
}
