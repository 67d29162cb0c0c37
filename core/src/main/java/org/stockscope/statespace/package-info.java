/** Any stock and its data as a state-space model, for an observer that filters. */
@NullMarked
package org.stockscope.statespace;

import org.jspecify.annotations.NullMarked;
