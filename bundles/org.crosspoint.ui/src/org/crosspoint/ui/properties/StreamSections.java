package org.crosspoint.ui.properties;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.ui.forms.Field;
import org.crosspoint.ui.forms.Section;
import org.crosspoint.ui.forms.StreamFields;
import org.crosspoint.ui.session.NetworkSession;

/** The properties of one selected stream. */
final class StreamSections {
    private StreamSections() {}

    static List<Section> of(NetworkSession session, TrafficStream stream) {
        var fields = new StreamFields(session, stream);
        var settings = new ArrayList<>(List.of(
                fields.name(), fields.sources(), fields.destinations(), fields.trafficClass(), fields.replyClass()));
        var requirements = new ArrayList<Field>();
        for (Parameter parameter : Parameter.of(stream.eClass())) {
            (parameter.name().matches("(min|max).*") ? requirements : settings)
                    .add(fields.parameter(parameter.attribute()));
        }
        settings.add(fields.transactions());
        settings.add(fields.trace());
        return List.of(
                new StreamTimes(session, stream).section(),
                new Section("Requirements", requirements),
                new Section("Stream " + Names.of(stream), settings));
    }
}
