/** A stock that is known only by how its fish grow and mature. */
@NullMarked
package org.stockscope.models.internal.lifehistory;

import org.jspecify.annotations.NullMarked;
