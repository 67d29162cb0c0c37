/** Observers that tell how hard a stock is fished from an index or from lengths, without its size. */
@NullMarked
package org.stockscope.observers.internal.indicators;

import org.jspecify.annotations.NullMarked;
