/** The usual filters, as baselines. They use nothing but the public state-space model, and so serve as examples. */
@NullMarked
package org.stockscope.observers.internal.filters;

import org.jspecify.annotations.NullMarked;
