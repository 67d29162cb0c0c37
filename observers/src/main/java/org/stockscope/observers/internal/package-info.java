/** What observers of several kinds share. */
@NullMarked
package org.stockscope.observers.internal;

import org.jspecify.annotations.NullMarked;
