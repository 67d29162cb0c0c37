/** Observers that correct a copy of the model by the gap between the observed catch and its own. */
@NullMarked
package org.stockscope.observers.internal.feedback;

import org.jspecify.annotations.NullMarked;
