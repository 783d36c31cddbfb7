/** Wagner's model of deflection routing. */
@NonNullByDefault
package org.crosspoint.solver.deflection;

import org.eclipse.jdt.annotation.NonNullByDefault;
