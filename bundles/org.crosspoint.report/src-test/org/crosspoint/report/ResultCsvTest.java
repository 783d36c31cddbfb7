package org.crosspoint.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.crosspoint.analysis.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultCsvTest {
    private static List<String> lines(Status status, Detail... details) throws IOException {
        var out = new StringBuilder();
        ResultCsv.write(Results.withStatus(status), Set.of(details), out);
        return out.toString().lines().toList();
    }

    @Test
    void givesOneFigureARowAndKeepsNamesAsText() throws IOException {
        assertEquals("""
                solver,status,kind,name,part,metric,at,value,confidence,unit
                test,solved,summary,,,latency,,12.345678,0.04567,cycles
                test,solved,summary,,,memoryUtilization,,0.3125,,share
                test,solved,summary,,,cost,,1536,,
                test,solved,memory,'=1+1,,utilization,,0.125,,share
                test,solved,memory,"a,""b\""",,utilization,,0.25,,share""".lines().toList(), lines(Status.SOLVED).subList(0, 6));
    }

    @Test
    void addsChannelsFlowsAndDistributionsUnderTheSameColumns() throws IOException {
        List<String> lines = lines(Status.SOLVED, Detail.FLOWS, Detail.DISTRIBUTIONS);
        assertTrue(lines.stream()
                .anyMatch(line -> line.matches("test,solved,channel,.*,high,occupancy,,0.75,0.25,share")));
        assertTrue(lines.contains("test,solved,flow,P0,<script>,latency,,7,,cycles"));
        assertTrue(lines.contains("test,solved,distribution,<script>,probability,queueLength,1,0.25,,messages"));
    }

    @Test
    void showsTheStatusWhereThereIsNoFigure() throws IOException {
        assertEquals("test,deadlocked,summary,,,,,,,", lines(Status.DEADLOCKED).get(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+A1", "@SUM(A1)", "\tx", "\rx", "  =1"})
    void disarmsEveryStartOfAFormulaButNotANegativeNumber(String text) throws IOException {
        var out = new StringBuilder();
        new Csv(out).row(List.of(text, -0.5, -2, OptionalDouble.empty()));
        CSVRecord row = CSVFormat.RFC4180
                .parse(new StringReader(out.toString()))
                .getRecords()
                .get(0);
        assertEquals(List.of("'" + text, "-0.5", "-2", ""), row.toList());
    }
}
