package org.stockscope.io.internal.input;

import java.util.Set;

/** Tells apart series and observers that would have the same name. */
public final class UniqueNames {
    private UniqueNames() {}

    /** Adds a name to those taken, and gives it: the name itself if it is free, else with -2, -3 and so on. */
    public static String take(String name, Set<String> taken) {
        String free = name;
        for (int repeat = 2; !taken.add(free); repeat++) {
            free = name + "-" + repeat;
        }
        return free;
    }
}
