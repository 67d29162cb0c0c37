/** Small numerical tools that the modules share. */
@NullMarked
package org.stockscope.internal.math;

import org.jspecify.annotations.NullMarked;
