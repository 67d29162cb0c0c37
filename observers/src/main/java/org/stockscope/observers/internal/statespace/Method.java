package org.stockscope.observers.internal.statespace;

import java.util.Optional;
import org.stockscope.math.Derivations;

/**
 * How to fit.
 *
 * @param restricted whether the variance parameters maximise the restricted likelihood
 * @param observed whether the limits rest on the observed information, and not on the average one
 * @param guide the observed information of nearly the same model at the start, which then takes the place of the average one
 */
public record Method(
        boolean restricted, boolean observed, Pace pace, Optional<double[][]> guide, Derivations derivations) {
    /** How the search goes. */
    public enum Pace {
        USUAL(200, 5),
        /** From the fit to nearly the same data. */
        WARM(200, 0.5),
        /** From the peak of nearly the same model. If that takes many steps, the two were not so alike. */
        GUIDED(10, 1e-3),
        /** Only near to the peak, as a start for another search. */
        ROUGH(25, 5),
        /** With exact modes, and the observed information in every step. That costs an evaluation for each parameter. */
        CAREFUL(60, 1e-6);

        final int mostSteps;

        /** What the search for a mode may leave to gain, far from the optimum. */
        final double roughest;

        Pace(int mostSteps, double roughest) {
            this.mostSteps = mostSteps;
            this.roughest = roughest;
        }
    }

    public Method(boolean restricted, boolean observed, boolean warm, Derivations derivations) {
        this(restricted, observed, warm ? Pace.WARM : Pace.USUAL, Optional.empty(), derivations);
    }

    /** The careful search, for the plain likelihood. */
    public Method carefully() {
        return new Method(false, false, Pace.CAREFUL, Optional.empty(), derivations);
    }

    public Method roughly() {
        return new Method(false, false, Pace.ROUGH, Optional.empty(), derivations);
    }

    public Method guidedBy(double[][] information) {
        return new Method(false, observed, Pace.GUIDED, Optional.of(information), derivations);
    }
}
