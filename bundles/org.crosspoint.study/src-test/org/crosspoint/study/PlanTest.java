package org.crosspoint.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.model.StudyKind;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
    private final Formula solver = new Formula(rate -> rate);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate=1,2,4                      | 1 2 4
            rate=0.1..0.3:0.1               | 0.1 0.2 0.3
            rate=20..45:10                  | 20 30 40
            rate=1..3                       | 1 2 3
            rate=0..1                       | 0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1
            rate=1e-3..1:x10                | 0.001 0.01 0.1 1
            rate=5..5                       | 5
            memories=1..2                   | 1 2
            queueCapacity=0,2..8:x2,unlimited | 0 2 4 8 unlimited
            transactions=1:1:0:1,1:1:0:2;1:1:0:3 | 1:1:0:1,1:1:0:2 1:1:0:3
            """)
    void readsListsAndRanges(String vary, String values) {
        assertEquals(
                values,
                String.join(
                        " ",
                        solver.plan(StudyKind.SWEEP, "vary " + vary)
                                .axes()
                                .get(0)
                                .values()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            vary rate                | Write name=1,2,4
            vary rate=               | a value is missing
            vary rate=1,,2           | a value is missing
            vary rate=5..1           | runs backwards
            vary rate=1..5:0         | above 0
            vary rate=0..5:x2        | must start above 0
            vary rate=1..x           | is not a range
            vary rate=0..1:1e-30     | more than the limit
            vary memories=1..4:0.5   | whole numbers only
            vary rat=1,2             | Did you mean 'rate'?
            vary M9.slowdown=1,2     | no element 'M9'
            vary arrivalScv=1,2      | varied twice
            vary rate=1..1000000     | 2,000,000 points
            set rate=-1              | rate must be
            case fast: rate          | is not a case
            metric latencyy          | Did you mean 'latency'?
            require M7.latency<3     | no element 'M7'
            """)
    void refusesWhatWouldSpoilEveryPoint(String part, String complaint) {
        var refusal =
                assertThrows(InputException.class, () -> solver.plan(StudyKind.SWEEP, "vary arrivalScv=1,2", part));
        assertTrue(refusal.getMessage().contains(complaint), refusal.getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            big: memories=2 transactions=1:1:0:2 | big                  | [memories=2, transactions=1:1:0:2]
            big:memories=2                       | big                  | [memories=2]
            m=2, n=1: memories=2                 | m=2, n=1             | [memories=2]
            transactions=1:1:0:2                 | transactions=1:1:0:2 | [transactions=1:1:0:2]
            as saved:                            | as saved             | []
            """)
    void readsCases(String text, String label, String settings) {
        Plan plan = solver.plan(StudyKind.SWEEP, "case " + text);
        assertEquals(label, plan.describe(plan.position(0)));
        assertEquals(settings, plan.situation(plan.position(0)).settings().toString());
    }

    @Test
    void metricsOfOneEntryShareAChartIfTheyShareAUnit() {
        Plan plan = solver.plan(StudyKind.SWEEP, "vary rate=1", "metric latency,throughput,M0.latency", "metric hops");
        assertEquals(
                "[[latency, M0.latency], [throughput], [hops]]", plan.panels().toString());
    }
}
