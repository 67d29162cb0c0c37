package org.stockscope.statespace;

import java.util.List;
import java.util.function.Function;
import org.stockscope.data.Observations;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;

/**
 * Any stock and its data, as the smoother sees them: z(k+1) = f(z(k)) + w, and y(k) = h(z(k)) + v, with normal errors.
 * The state z holds the log of each class, and after them whatever else the model needs, such as each log F that is estimated.
 * The observations y are the logs of all catches and indices. Noises and parameters that are not given are held at the smoother's estimates.
 */
public interface StateSpaceModel {
    /**
     * The model of a problem and its data. An observer need not call this: see {@link StateSpaceObserver}.
     *
     * @throws org.stockscope.spi.BadInputException if the data do not fit the model, or do not fix what must be estimated
     */
    static StateSpaceModel of(Problem problem, Observations data, NoiseKeys noises) {
        return Provider.installed().model(problem, data, noises);
    }

    /** The problem that it was made from. It has the random numbers of the case. */
    Problem problem();

    /** The times of the data. */
    Timeline times();

    /** What is known of the first state, the observations of its time included. It is where {@code kalman} starts too. */
    Gaussian start();

    /** The state of the time after index {@code k}, given that of {@code k}. */
    Conditional process(int k);

    /** The observations of index {@code k}, given its state. Missing values are left out. At index 0 there are none, since {@link #start} holds them. */
    Conditional observations(int k);

    /** The values of those observations. */
    double[] observed(int k);

    /** The noises and the parameters that it holds, as configured or as fitted. */
    List<Result.Parameter> parameters();

    /** A new, empty collector of a filter's beliefs. */
    Beliefs beliefs();

    /** What makes these models. It comes with the built-in observers, and no plugin needs to know it. */
    interface Provider {
        /** The one on stockscope's own class path. */
        static Provider installed() {
            return InstalledProvider.INSTANCE;
        }

        /** See {@link StateSpaceModel#of}. */
        StateSpaceModel model(Problem problem, Observations data, NoiseKeys noises);

        /** An observer that makes the model and hands it to a filter. Where there is no model, its status says why. */
        Observer observer(NoiseKeys noises, Function<StateSpaceModel, Result> filter);
    }
}
