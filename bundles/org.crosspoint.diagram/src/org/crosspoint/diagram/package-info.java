/** What a diagram shows and how it is edited, free of any UI toolkit. */
@NonNullByDefault
package org.crosspoint.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
