/** What every reader shares: a file as it was read, the limits, the words that head tables, and the table that results. */
@NullMarked
package org.stockscope.io.internal.input;

import org.jspecify.annotations.NullMarked;
