package org.stockscope.observers.internal.feedback;

import java.util.List;
import java.util.Set;
import org.stockscope.data.Series;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Input;

/** An observer that runs the whole model, and corrects it by the total catch alone. */
interface FeedbackObserver extends Observer {
    @Override
    default Set<Input> ignoredInputs(Problem problem, List<Series> series) {
        return Set.of(Input.INDICES, Input.WEIGHTS, Input.FIRST_CLASS_CATCH, Input.CLOSURES, Input.DRAWS);
    }
}
