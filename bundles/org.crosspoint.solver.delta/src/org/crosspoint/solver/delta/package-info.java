/** Harrison's models of packet-switched delta networks. */
@NonNullByDefault
package org.crosspoint.solver.delta;

import org.eclipse.jdt.annotation.NonNullByDefault;
