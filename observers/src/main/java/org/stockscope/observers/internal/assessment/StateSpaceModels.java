package org.stockscope.observers.internal.assessment;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.statespace.NoiseKeys;
import org.stockscope.statespace.StateSpaceModel;

/** Gives any observer the model that the smoother fits. */
public final class StateSpaceModels implements StateSpaceModel.Provider {
    @Override
    public StateSpaceModel model(Problem problem, Observations data, NoiseKeys noises) {
        Settings settings = Settings.of(noises);
        Preconditions.ofFilter(Formulation.of(problem, data, settings));
        StockModel stock = new StockModel(problem, data, settings);
        return FilterModel.of(stock, settings)
                .orElseThrow(() -> BadInputException.of(
                        List.of(Diagnosis.withoutFit(stock).warningMessages().get(0))));
    }

    @Override
    public Observer observer(NoiseKeys noises, Function<StateSpaceModel, Result> filter) {
        return new Filtering(new Smoother(Settings.of(noises)), filter);
    }

    /** It takes and refuses what the smoother does. */
    private record Filtering(Smoother smoother, Function<StateSpaceModel, Result> filter) implements Observer {
        @Override
        public Result estimate(Problem problem, Observations data) {
            StockModel stock = new StockModel(problem, data, smoother.settings());
            return FilterModel.of(stock, smoother.settings())
                    .map(filter)
                    .orElseGet(() -> Result.none(problem, data, Diagnosis.withoutFit(stock)));
        }

        @Override
        public Verdict check(Problem problem, Observations data) {
            Preconditions.ofFilter(Formulation.of(problem, data, smoother.settings()));
            return smoother.check(problem, data);
        }

        @Override
        public Set<Input> ignoredInputs(Problem problem, List<Series> series) {
            return smoother.ignoredInputs(problem, series);
        }

        @Override
        public List<Message> unusedKeys(Problem problem, List<Series> series) {
            return smoother.unusedKeys(problem, series);
        }
    }
}
