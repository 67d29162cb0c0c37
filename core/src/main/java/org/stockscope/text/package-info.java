/** Numbers, times and labels as people read and write them. */
@NullMarked
package org.stockscope.text;

import org.jspecify.annotations.NullMarked;
