package org.stockscope.engine;

/** Hears how far long work has come. It may be called from several threads. */
@FunctionalInterface
public interface Progress {

    /** Hears nothing. */
    Progress NONE = (work, done, total) -> {};

    /** So many parts of some work, which is "fits" or "cases", are done. */
    void at(String work, long done, long total);
}
