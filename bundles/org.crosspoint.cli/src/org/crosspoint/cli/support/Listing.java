package org.crosspoint.cli.support;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.value.InputException;
import org.crosspoint.report.Csv;
import org.crosspoint.report.ResultJson;

/** Rows of text that a command gives as its result, such as the solvers or the problems of a model. */
public final class Listing {
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();

    public Listing(String... columns) {
        this.columns = List.of(columns);
    }

    /** Adds a row of strings and booleans, one for each column. */
    public void add(Object... cells) {
        rows.add(List.of(cells));
    }

    /** Writes CSV or JSON, or else the given text for people. */
    public void write(OutputOptions output, OutputOptions.Text table) {
        switch (output.format()) {
            case TABLE -> output.write(table);
            case CSV -> output.write(this::writeCsv);
            case JSON -> output.write(this::writeJson);
            case HTML -> throw new InputException("This command gives table, csv or json, not html.");
        }
    }

    private void writeCsv(Writer out) throws IOException {
        var csv = new Csv(out);
        csv.row(columns);
        for (List<Object> row : rows) {
            csv.row(row);
        }
    }

    private void writeJson(Writer out) throws IOException {
        JsonWriter json = ResultJson.writerOn(out).beginArray();
        for (List<Object> row : rows) {
            json.beginObject();
            for (int column = 0; column < columns.size(); column++) {
                json.name(columns.get(column));
                if (row.get(column) instanceof Boolean flag) {
                    json.value(flag);
                } else {
                    json.value(row.get(column).toString());
                }
            }
            json.endObject();
        }
        json.endArray();
        out.write('\n');
    }
}
