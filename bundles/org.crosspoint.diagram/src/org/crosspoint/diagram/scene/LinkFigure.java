package org.crosspoint.diagram.scene;

import java.util.List;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.Polyline;
import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.model.Link;

/**
 * A link as it is drawn.
 *
 * @param stopped whether it, or a switch at one end, has failed
 */
public record LinkFigure(
        Link link,
        Polyline path,
        Box bounds,
        Rgb color,
        double width,
        String value,
        String detail,
        List<Annotations.Channel> channels,
        boolean stopped) {}
