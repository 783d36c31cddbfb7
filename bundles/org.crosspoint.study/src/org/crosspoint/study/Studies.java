package org.crosspoint.study;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.model.Network;
import org.crosspoint.model.Study;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.study.plan.Plan;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The studies that are saved with a network. */
public final class Studies {
    private static final int LONGEST_FILE_NAME = 80;

    private Studies() {}

    public static List<String> names(Network network) {
        return network.getStudies().stream().map(Names::of).toList();
    }

    /** @throws InputException with a hint if there is no such study */
    public static Study named(Network network, String name) {
        List<String> names = names(network);
        if (!names.contains(name)) {
            throw new InputException("There is no study '" + name + "'." + Hints.suggest(name, names));
        }
        return network.getStudies().get(names.indexOf(name));
    }

    /**
     * The plan of a saved study.
     *
     * @param overrides settings that win over the study's fixed ones
     * @throws InputException naming the study, if it cannot be run
     */
    public static Plan plan(Network network, Study study, List<String> overrides) {
        Study changed = EcoreUtil.copy(study);
        changed.getSettings().addAll(overrides);
        try {
            return Plan.of(network, changed, Solvers.installed());
        } catch (InputException e) {
            String place = XpnetFiles.placeOf(study).map(found -> found + ": ").orElse("");
            throw new InputException(place + "study " + Names.of(study) + ": " + e.getMessage(), e);
        }
    }

    /** Sets how long a study's simulations run, from texts that may be blank. */
    public static void setLength(Study study, String precision, String cycles) {
        try {
            study.setPrecision(precision.isBlank() ? null : Double.valueOf(Numbers.parse(precision)));
            study.setCycles(cycles.isBlank() ? null : Long.valueOf(Numbers.parseWhole(cycles)));
        } catch (InputException e) {
            throw new InputException("The precision or cycles of the simulation: " + e.getMessage() + ".", e);
        }
    }

    /** Adds a copy of the study, in place of any that has this name. */
    public static void put(Network network, String replaced, Study study) {
        if (!Names.isNamed(study)) {
            throw new InputException("A study needs a name to be saved under.");
        }
        Study copy = EcoreUtil.copy(study);
        int index = names(network).indexOf(replaced);
        if (index < 0) {
            network.getStudies().add(new Ids(network).assign(copy));
        } else {
            copy.setId(network.getStudies().get(index).getId());
            network.getStudies().set(index, copy);
        }
    }

    /** A name that is safe for a file or a job, and that is not yet taken in any case of letters. It is then taken. */
    public static String fileName(String name, Set<String> taken) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}_-]+", "-").replaceAll("^-+|-+$", "");
        String stem = safe.isEmpty() ? "study" : safe.replaceFirst("(.{" + LONGEST_FILE_NAME + "}).*", "$1");
        String unique = stem;
        for (int number = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); number++) {
            unique = stem + "-" + number;
        }
        return unique;
    }
}
