/** The server of the workbench. The page itself is among the resources. */
@NullMarked
package org.stockscope.workbench.internal;

import org.jspecify.annotations.NullMarked;
