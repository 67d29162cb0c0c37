package org.stockscope.engine;

/** Hears how far long work has come. It may be called from several threads. */
@FunctionalInterface
public interface Progress {

    /** Hears nothing. */
    Progress NONE = (work, done, total) -> {};

    /** So many parts of some work, which is "fits", "cases" or "writing", are done. The total of fits grows when an analysis asks for refits. */
    void at(String work, long done, long total);
}
