package org.crosspoint.ui.study;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Locale;
import java.util.stream.Collectors;
import org.crosspoint.model.ClosedSource;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.PoolSource;
import org.crosspoint.model.Source;
import org.crosspoint.model.Study;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.study.Studies;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jdt.annotation.Nullable;

/** The study that the dialog starts from. */
final class StudyDrafts {
    private static final int STEPS = 20;

    private StudyDrafts() {}

    /** A sweep of the load of the chosen workload, which is what most people want first. */
    static Study suggested(NetworkSession session) {
        Study study = XpnetFactory.eINSTANCE.createStudy();
        study.setName(Studies.fileName(
                "study",
                Studies.names(session.network()).stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .collect(Collectors.toCollection(HashSet::new))));
        Workload workload = session.workload();
        if (workload != null) {
            study.getVary().add(load(workload.getSource()));
            if (workload != session.network().getWorkloads().get(0)) {
                study.getWorkloads().add(Names.of(workload));
            }
        }
        return study;
    }

    /** Equal steps up to twice an open or pooled load, and the usual think times of a closed one. */
    private static String load(@Nullable Source source) {
        if (source instanceof OpenSource open && open.getRate() > 0) {
            return "rate=" + upTo(new BigDecimal(Numbers.brief(2 * open.getRate() / STEPS)));
        }
        if (source instanceof PoolSource pool) {
            return "population=" + upTo(BigDecimal.valueOf(Math.max(1, 2 * pool.getPopulation() / STEPS)));
        }
        if (source instanceof ClosedSource closed) {
            return "thinkTime=" + upTo(BigDecimal.valueOf(Math.ceil(4 * closed.getThinkTime() / STEPS)));
        }
        return "rate=0.01..0.1";
    }

    private static String upTo(BigDecimal step) {
        String first = Numbers.exact(step.doubleValue());
        return first + ".."
                + Numbers.exact(step.multiply(BigDecimal.valueOf(STEPS)).doubleValue()) + ":" + first;
    }
}
