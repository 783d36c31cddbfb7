/** Makrucki and Mudge's model of a crossbar with queues at its memories. */
@NonNullByDefault
package org.crosspoint.solver.crossbar;

import org.eclipse.jdt.annotation.NonNullByDefault;
