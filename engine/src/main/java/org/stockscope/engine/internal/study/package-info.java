/** Many cases of one experiment: their running, the journal that they are kept in, and what is written from it. */
@NullMarked
package org.stockscope.engine.internal.study;

import org.jspecify.annotations.NullMarked;
