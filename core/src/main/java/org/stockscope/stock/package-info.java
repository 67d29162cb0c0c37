/** What is worked out from any model: what its series should show, its equilibrium, and its measures of size. */
@NullMarked
package org.stockscope.stock;

import org.jspecify.annotations.NullMarked;
