/** What looks through the keys of any plugin. */
@NullMarked
package org.stockscope.internal.spi;

import org.jspecify.annotations.NullMarked;
