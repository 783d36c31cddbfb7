package org.crosspoint.topology.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.model.value.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HintsTest {
    private static String refusal(String line) {
        return assertThrows(InputException.class, () -> Settings.generate(line)).getMessage();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mesh traffic=hotspot | hotFraction=0.1 hotNode=M0.
            mesh hotspot=M3 | hotFraction=0.1 hotNode=M0.
            mesh traffic=bitcomp | 'bit-complement'?
            mesh traffic=bit_reverse | 'bit-reversal'?
            mesh traffic=uniform_random | 'uniform'?
            mesh traffic=neighbor | neighborFraction=1
            mesh routing=dor | 'dimension-order'?
            mesh routing=WEST_FIRST | 'west-first'?
            mesh routing=xy_yx | 'o1turn'?
            mesh routing=min_adapt | The adaptive routings are duato
            mesh routing=deflection | switching=deflection
            mesh switching=vct | 'wormhole' with a bufferDepth
            mesh vcs=2 | 'virtualChannels'?
            mesh num_vcs=2 | 'virtualChannels'?
            mesh vc_buf_size=8 | 'bufferDepth'?
            mesh bufferDepth=inf | 'unlimited'?
            mesh injection_rate=0.1 | 'rate'? It counts each processor's messages
            mesh injectionRate=0.1 | 'rate'?
            mesh P0.injection_rate=0.1 | 'rate'?
            mesh S0-S1.latency=2 | 'linkLatency'?
            mesh packet_size=8 | transactions=1:8:0:0
            mesh wait_for_tail_credit=1 | 'waitForTailCredit'?
            mesh speculative=1 | 'true'?
            mesh k=4 | 'radix'?
            mesh n=2 | 'dimensions'?
            fattree n=2 | 'levels'?
            mesh source=poisson | 'open'?
            ring | dimensions=1
            fly | 'delta'?
            mesh bufferDetph=2 | 'bufferDepth'?
            """)
    void namesWhatTheUserMeans(String line, String hint) {
        assertTrue(refusal(line).contains(hint), refusal(line));
    }

    @Test
    void aTransactionHasItsFourReleasedFields() {
        var transactions = TransactionText.parse("0.8:3:9:4");
        assertEquals(0.8, transactions.get(0).getWeight());
        assertEquals(3, transactions.get(0).getRequestFlits());
        assertEquals(9, transactions.get(0).getReplyFlits());
        assertEquals(4, transactions.get(0).getMemoryTime());
        assertEquals("0.8:3:9:4", TransactionText.format(transactions));
        assertTrue(refusal("mesh transactions=1:3:9:4:1").contains(TransactionText.FORM));
    }
}
