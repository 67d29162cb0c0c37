/** The configuration of SAM, checked against the Lowestoft set that it goes with. */
@NullMarked
package org.stockscope.io.internal.sam;

import org.jspecify.annotations.NullMarked;
