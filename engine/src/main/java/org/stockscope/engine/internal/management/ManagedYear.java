package org.stockscope.engine.internal.management;

/**
 * One year of a closed loop.
 *
 * @param size the true SSB, else biomass, else numbers
 * @param advice the catch that was allowed
 */
public record ManagedYear(double time, double size, double fishing, double advice, double caught) {}
