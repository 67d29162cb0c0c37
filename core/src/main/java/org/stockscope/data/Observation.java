package org.stockscope.data;

import java.util.List;

/**
 * What is known of one step. A missing value is NaN.
 *
 * @param time when the step starts
 * @param effort the fishing effort during it; unused by a model that has its own fishing mortality
 * @param totalCatch the catch of all classes
 * @param firstClassCatch the catch of the first class, in the same unit
 * @param readings the values of every other series: the surveys, the catch at age, and each fleet's effort and catch. Missing ones are left out
 */
public record Observation(
        double time, double effort, double totalCatch, double firstClassCatch, List<Reading> readings) {
    /**
     * One value of a series.
     *
     * @param fleet {@link Series#ALL_FLEETS}, unless it is one fleet's
     * @param timing the fraction of the step that has passed when an index is taken
     * @param label the class, or nothing for a series without classes
     */
    public record Reading(String series, Series.Kind kind, String fleet, double timing, String label, double value) {}

    /** A step with no other series. */
    public Observation(double time, double effort, double totalCatch, double firstClassCatch) {
        this(time, effort, totalCatch, firstClassCatch, List.of());
    }
    /** A total catch and the effort that took it. */
    public static Observation of(double time, double effort, double totalCatch) {
        return new Observation(time, effort, totalCatch, Double.NaN);
    }
}
