/** What the modules work out alike from any model. */
@NullMarked
package org.stockscope.internal.stock;

import org.jspecify.annotations.NullMarked;
