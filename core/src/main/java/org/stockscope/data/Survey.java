package org.stockscope.data;

/**
 * An index of abundance, in a unit of its own.
 *
 * @param name what results call it
 * @param timing the fraction of the year that has passed when it is taken
 * @param measures what the index is proportional to
 * @param index for numbers, a column for each class that it sees, under the model's label; else one column
 */
public record Survey(String name, double timing, Measure measures, TimeSeries index) {
    /** What an index is proportional to. */
    public enum Measure {
        NUMBERS,
        SSB,
        BIOMASS,
        FISHABLE_BIOMASS,
        CATCH_WEIGHT,
        LANDED_WEIGHT,
        TOTAL_NUMBERS
    }
}
