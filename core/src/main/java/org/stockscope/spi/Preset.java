package org.stockscope.spi;

/**
 * An enum whose constants each stand for values of the other keys in a record, as another tool's conventions do. A key that is given
 * goes before the preset, and the experiment as it was run has them all written out.
 */
public interface Preset {
    /** A YAML map of those keys. */
    String keys();
}
