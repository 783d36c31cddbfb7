/** Adve and Vernon's model of wormhole networks with single-flit buffers. */
@NonNullByDefault
package org.crosspoint.solver.wormhole;

import org.eclipse.jdt.annotation.NonNullByDefault;
