/** Reference points from a simulation with noise, as ICES finds them with EqSim (msy 0.1.19). */
@NullMarked
package org.stockscope.advice.internal.eqsim;

import org.jspecify.annotations.NullMarked;
