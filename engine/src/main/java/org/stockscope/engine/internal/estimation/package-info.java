/** Calls an observer on the data, and makes sure that its result has the right shape. */
@NullMarked
package org.stockscope.engine.internal.estimation;

import org.jspecify.annotations.NullMarked;
