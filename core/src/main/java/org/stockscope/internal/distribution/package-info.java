/** The random numbers of all simulations, and the errors of one convention. */
@NullMarked
package org.stockscope.internal.distribution;

import org.jspecify.annotations.NullMarked;
