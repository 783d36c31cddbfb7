package org.crosspoint.design.advice;

import java.util.List;
import org.crosspoint.analysis.result.Result;

/**
 * What would help a model.
 *
 * @param result that of the model as it is
 * @param aim what the advice is for, such as {@code less latency}
 * @param advice best first
 * @param oversized changes that save cost and lose next to nothing, the greatest saving first
 * @param tried how many changed models were solved
 * @param stopped whether the search was ended early
 */
public record AdviceReport(
        Result result,
        String aim,
        List<Advice> advice,
        List<Advice> oversized,
        List<String> notes,
        int tried,
        boolean stopped) {}
