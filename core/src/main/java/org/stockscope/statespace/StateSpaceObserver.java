package org.stockscope.statespace;

import java.util.List;
import java.util.Set;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;

/** An observer that works on the {@link StateSpaceModel}, and so on every model and all data that the smoother takes. */
public interface StateSpaceObserver extends Observer {
    /** Its keys for the noises. */
    NoiseKeys noises();

    /** The estimate, most easily from {@link StateSpaceModel#beliefs}. */
    Result estimate(StateSpaceModel model);

    @Override
    default Result estimate(Problem problem, Observations data) {
        return whole().estimate(problem, data);
    }

    @Override
    default Verdict check(Problem problem, Observations data) {
        return whole().check(problem, data);
    }

    @Override
    default Set<Input> ignoredInputs(Problem problem, List<Series> series) {
        return whole().ignoredInputs(problem, series);
    }

    @Override
    default List<Message> unusedKeys(Problem problem, List<Series> series) {
        return whole().unusedKeys(problem, series);
    }

    @Override
    default boolean readsFleets() {
        return true;
    }

    @Override
    default boolean followsSpawning() {
        return true;
    }

    private Observer whole() {
        return StateSpaceModel.Provider.installed().observer(noises(), this::estimate);
    }
}
