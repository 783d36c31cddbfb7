package org.crosspoint.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.BottleneckText;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.controls.Notes.Note;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.ui.PlatformUI;

/** What the Results view says of the bottleneck. A click selects it with its equals. */
record BottleneckNotes(NetworkSession session) {
    private static final Note TO_ADVICE =
            new Note(Icon.SOLVE, "Advice: the changes that help most", Optional.of(() -> Views.show(Views.ADVICE)));

    /** A comparison has one for each side, under that side's name. */
    List<Note> of(AnalysisState.Done done) {
        List<Note> found = done.comparison()
                .map(both -> Stream.of(both.model(), both.simulation())
                        .flatMap(side -> of(side, "Bottleneck by " + side.solver() + ": ")))
                .orElseGet(() -> of(done.result(), "Bottleneck: "))
                .toList();
        boolean advises =
                !found.isEmpty() && PlatformUI.getWorkbench().getViewRegistry().find(Views.ADVICE) != null;
        return advises ? Stream.concat(found.stream(), Stream.of(TO_ADVICE)).toList() : found;
    }

    private Stream<Note> of(Result result, String label) {
        return result.bottleneck().stream()
                .map(found -> new Note(Icon.BOTTLENECK, label + text(found), Optional.of(() -> select(found))));
    }

    private static String text(Bottleneck found) {
        return String.join(
                ". ",
                Stream.concat(Stream.of(found.toString()), new BottleneckText(found).details().stream())
                        .toList());
    }

    private void select(Bottleneck found) {
        // Even if it is selected already, the drawing is to zoom to it again.
        session.select(List.of());
        session.select(found.elements().stream()
                .flatMap(element -> session.elementWithId(element.id()).stream())
                .toList());
    }
}
