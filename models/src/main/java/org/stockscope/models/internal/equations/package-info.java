/** A model that is typed as formulas in the experiment. */
@NullMarked
package org.stockscope.models.internal.equations;

import org.jspecify.annotations.NullMarked;
