/** What the built-in models share. */
@NullMarked
package org.stockscope.models.internal;

import org.jspecify.annotations.NullMarked;
