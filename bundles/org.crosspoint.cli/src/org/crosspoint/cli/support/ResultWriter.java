package org.crosspoint.cli.support;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.crosspoint.analysis.Condition;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.Network;
import org.crosspoint.report.Detail;
import org.crosspoint.report.ResultCsv;
import org.crosspoint.report.ResultJson;
import org.crosspoint.report.ResultTable;
import org.crosspoint.report.html.HtmlReport;

/**
 * Writes one result in any format.
 *
 * @param network the network that was solved, which only HTML needs
 */
record ResultWriter(
        Result result, Set<Detail> details, Supplier<Network> network, Request request, List<Condition> conditions) {
    /** @param standsAlone whether the text will be read without the warnings on standard error */
    void write(Format format, boolean standsAlone, Writer out) throws IOException {
        switch (format) {
            case TABLE -> {
                ResultTable.write(result, details, out);
                if (standsAlone) {
                    ResultTable.writeWarnings(result, out);
                }
            }
            case CSV -> ResultCsv.write(result, details, out);
            case JSON -> ResultJson.write(result, details, out);
            case HTML -> out.write(HtmlReport.of(network.get(), request, result, conditions));
        }
    }
}
