package org.stockscope.spi;

/** Something that an experiment offers to all its observers, and that some have no use for. If none has, its keys get a warning. */
public enum Input {
    /** The first guess at the stock. */
    START,
    /** The fishing that the model gives. */
    FISHING,
    /** The effort. */
    EFFORT,
    /** The model's recruitment law. */
    LAW,
    /** The surveys and the catch rates. */
    INDICES,
    /** The weights and the known standard deviations of the observations. */
    WEIGHTS,
    /** The total catch. */
    TOTAL_CATCH,
    /** The catch of the first class. */
    FIRST_CLASS_CATCH,
    /** The catch between the samples, which a simulation in continuous time can give. */
    EXACT_CATCH,
    /** The years that are said to be closed. */
    CLOSURES,
    /** The integrator of a continuous model. */
    SOLVER,
    /** The random draws of a forecast, which need a last state with its uncertainty. */
    DRAWS
}
