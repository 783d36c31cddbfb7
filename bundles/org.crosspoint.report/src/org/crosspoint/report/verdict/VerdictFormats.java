package org.crosspoint.report.verdict;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.VerdictText;
import org.crosspoint.analysis.result.Verdict;
import org.crosspoint.model.value.Units;
import org.crosspoint.report.TextTable;
import org.crosspoint.topology.load.Requirement;

/** The verdicts on the requirements of streams, as text and as JSON. */
public final class VerdictFormats {
    private VerdictFormats() {}

    /** Writes a table below a title, unless there are none. */
    public static void writeTable(String title, List<Verdict> verdicts, Units units, Appendable out)
            throws IOException {
        if (!verdicts.isEmpty()) {
            out.append('\n')
                    .append(TextTable.oneLine(VerdictText.count(verdicts) + title))
                    .append('\n');
            var table = new TextTable("llrrrl").row(VerdictText.HEADINGS);
            verdicts.forEach(verdict -> table.row(new VerdictText(verdict, new Display(units)).cells()));
            table.write(out, "  ");
        }
    }

    /** Writes {@code verdicts} into an object that is open, unless there are none. */
    public static void writeJson(List<Verdict> verdicts, JsonWriter json) throws IOException {
        if (verdicts.isEmpty()) {
            return;
        }
        json.name("verdicts").beginArray();
        for (Verdict verdict : verdicts) {
            Requirement requirement = verdict.requirement();
            json.beginObject();
            json.name("stream").value(requirement.stream().name());
            json.name("requirement").value(requirement.kind().word());
            json.name("holds").value(verdict.holds());
            if (requirement.kind() != Requirement.Kind.STEADY) {
                json.name("limit").value(requirement.limit());
                json.name("unit").value(verdict.metric().unit().symbol());
            }
            if (verdict.margin().isPresent()) {
                json.name("value").value(verdict.value());
                json.name("confidence").value(verdict.halfWidth());
                json.name("margin").value(verdict.margin().getAsDouble());
            } else {
                json.name("reason").value(verdict.absence());
            }
            json.name("uncertain").value(verdict.isUncertain());
            json.endObject();
        }
        json.endArray();
    }
}
