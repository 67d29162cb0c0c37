/** Numbers as people write them. */
@NullMarked
package org.stockscope.internal.text;

import org.jspecify.annotations.NullMarked;
