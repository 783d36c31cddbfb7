/** Open traffic on any wormhole network with oblivious routing. */
@NonNullByDefault
package org.crosspoint.solver.open;

import org.eclipse.jdt.annotation.NonNullByDefault;
