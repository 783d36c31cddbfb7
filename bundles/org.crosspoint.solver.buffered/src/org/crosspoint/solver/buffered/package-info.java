/** Closed workloads on networks with unlimited buffers. */
@NonNullByDefault
package org.crosspoint.solver.buffered;

import org.eclipse.jdt.annotation.NonNullByDefault;
