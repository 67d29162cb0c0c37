/** The words that stockscope's own modules share. Not for plugins: they may change in any release. */
@NullMarked
package org.stockscope.internal;

import org.jspecify.annotations.NullMarked;
