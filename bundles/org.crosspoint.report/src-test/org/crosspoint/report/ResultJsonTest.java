package org.crosspoint.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Set;
import org.crosspoint.analysis.result.Status;
import org.junit.jupiter.api.Test;

class ResultJsonTest {
    private static JsonObject json(Status status, Detail... details) throws IOException {
        var out = new StringWriter();
        ResultJson.write(Results.withStatus(status), Set.of(details), out);
        return JsonParser.parseString(out.toString()).getAsJsonObject();
    }

    private static void assertJson(String expected, JsonElement actual) {
        assertEquals(JsonParser.parseString(expected), actual);
    }

    @Test
    void givesFullPrecisionWithConfidenceBesideIt() throws IOException {
        JsonObject json = json(Status.SOLVED);
        assertJson("{latency: 12.345678, memoryUtilization: 0.3125, cost: 1536}", json.get("summary"));
        assertJson("{latency: 0.04567}", json.get("confidence"));
        assertJson("12000", json.get("cycles"));
        assertJson("['Take care.']", json.get("warnings"));
        assertJson("[{parameter: linkScv, reason: 'Left out.'}]", json.get("notModelled"));
        assertJson("{name: '記憶', kind: memory, reason: 'busy 50.0% of the time'}", json.get("bottleneck"));
        assertJson("cycles", json.getAsJsonObject("units").get("latency"));
        assertFalse(json.has("flows") || json.has("distributions"));
    }

    @Test
    void listsElementsWithTheirChannels() throws IOException {
        JsonArray elements = json(Status.SOLVED).getAsJsonArray("elements");
        assertJson("{name: 'a,\"b\"', kind: memory, metrics: {utilization: 0.25}}", elements.get(1));
        assertJson(
                "[{name: high, metrics: {occupancy: 0.75}, confidence: {occupancy: 0.25}}]",
                elements.get(4).getAsJsonObject().get("channels"));
    }

    @Test
    void addsFlowsAndDistributionsOnRequest() throws IOException {
        JsonObject json = json(Status.SOLVED, Detail.FLOWS, Detail.DISTRIBUTIONS);
        assertJson("[{source: P0, destination: '<script>', metrics: {latency: 7}}]", json.get("flows"));
        assertJson("""
                [{name: '<script>', kind: memory, metric: queueLength, points: [
                  {at: 0, probability: 0.75, cumulative: 0.75}, {at: 1, probability: 0.25, cumulative: 1}]}]""", json.get("distributions"));
    }

    @Test
    void hasNoFiguresWithoutConvergence() throws IOException {
        JsonObject json = json(Status.NOT_CONVERGED);
        assertJson("not-converged", json.get("status"));
        assertJson("{}", json.get("summary"));
        assertJson("[]", json.get("elements"));
    }
}
