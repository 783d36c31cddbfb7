package org.crosspoint.ui.forms;

import java.util.List;

/** Fields under one heading. */
public record Section(String title, List<Field> fields) {
    List<Field.Shape> shapes() {
        return fields.stream().map(Field::shape).toList();
    }
}
