/** What the engine and the built-in observers both work out of any model. */
@NullMarked
package org.stockscope.internal.stock;

import org.jspecify.annotations.NullMarked;
