/** The random numbers of all simulations. */
@NullMarked
package org.stockscope.internal.distribution;

import org.jspecify.annotations.NullMarked;
