/** Tables as people keep them, in text files and workbooks. {@link org.stockscope.io.internal.spreadsheet.TableReader} gives the way through. */
@NullMarked
package org.stockscope.io.internal.spreadsheet;

import org.jspecify.annotations.NullMarked;
