package org.stockscope.observers.internal.assessment;

import java.util.List;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.spi.Message;

/** A fit, with the model that it is of, and a warning for each way in which that is not the model asked for. */
record StockFit(StockModel stock, Fit fit, List<Message> warnings) {}
