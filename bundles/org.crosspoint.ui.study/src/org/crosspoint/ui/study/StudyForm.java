package org.crosspoint.ui.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.refine.Refinement;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.diagram.edit.StorableText;
import org.crosspoint.model.Goal;
import org.crosspoint.model.Network;
import org.crosspoint.model.Study;
import org.crosspoint.model.StudyKind;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.study.Studies;
import org.crosspoint.study.plan.FailureScope;
import org.crosspoint.ui.controls.Look;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields of a study. They take the same text as the command line. */
final class StudyForm extends Composite {
    private static final String REFINE = Request.REFINE.toString();

    private static final List<String> KINDS = List.of(
            "Sweep: solve every combination",
            "Search: find the value that meets the requirements",
            "Check: test the requirements",
            "Failures: fail each link in turn and rank the damage");
    private static final List<String> GOALS =
            List.of("Least or greatest, as fits", "The least value", "The greatest value");

    private final Study original;
    private final Runnable onChange;
    private final Text name;
    private final Text title;
    private final Combo kind;
    private final Combo goal;
    private final VaryRows vary;
    private final FailureChoices failing;
    private final Text requirements;
    private final Text metrics;
    private final Text settings;
    private final Text cases;
    private final Map<String, Button> workloads;
    private final Map<String, Button> solvers;
    private final Button simulate;
    private final Button refine;
    private final Text seed;
    private final Text precision;
    private final Text cycles;

    StudyForm(Composite parent, Network network, Study study, Runnable onChange) {
        super(parent, SWT.NONE);
        original = study;
        this.onChange = onChange;
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(this);
        name = line(labelled("&Name", 1), Objects.toString(study.getName(), ""), "");
        title = lines(
                "&Title",
                "The first line is the title of charts, and the rest a caption.",
                Objects.toString(study.getDescription(), "").lines().toList());
        Composite kinds = labelled("&Kind", 2);
        kind = choice(kinds, KINDS, study.getKind().getValue());
        goal = choice(kinds, GOALS, study.getGoal().getValue());
        vary = new VaryRows(
                labelled("&Vary", 1),
                network,
                study.getKind() == StudyKind.FAILURES ? List.of() : study.getVary(),
                onChange);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(vary);
        failing = new FailureChoices(labelled("Fail", FailureScope.Choice.values().length), study.getVary(), onChange);
        requirements = lines("Re&quire", "One on each line, such as efficiency>=0.8", study.getRequirements());
        metrics = lines("&Charts", "One on each line, such as latency or M0.latency,M1.latency", study.getMetrics());
        settings = lines(
                "&Fixed",
                "One on each line, such as outstanding=4",
                study.getSettings().stream()
                        .filter(setting -> !setting.equals(REFINE))
                        .toList());
        cases = lines("C&ases", "One on each line, such as  mesh: generator=mesh bufferDepth=2", study.getCases());
        workloads = checks(
                "Workloads",
                "With none ticked, the first.",
                network.getWorkloads().stream().map(Names::of),
                study.getWorkloads());
        solvers = checks(
                "Solvers",
                "With none ticked, the best that applies.",
                Solvers.installed().all().stream().map(Solver::id),
                study.getSolvers());
        Composite simulation = labelled("Simulation", 8);
        simulate = check(simulation, "Simulate t&oo", study.isSimulate());
        refine = check(simulation, "Refine", study.getSettings().contains(REFINE));
        refine.setToolTipText(Refinement.OPTION.help());
        new Label(simulation, SWT.NONE).setText("Seed");
        seed = line(simulation, Long.toString(study.getSeed()), "");
        new Label(simulation, SWT.NONE).setText("Precision");
        precision = line(simulation, study.getPrecision() == null ? "" : Numbers.exact(study.getPrecision()), "usual");
        new Label(simulation, SWT.NONE).setText("or cycles");
        cycles = line(simulation, Objects.toString(study.getCycles(), ""), "");
        kind.addListener(SWT.Selection, event -> enableForKind());
        enableForKind();
    }

    /** @throws InputException if a field does not hold the number that it should */
    Study read() {
        Stream.of(name, title, requirements, metrics, settings, cases)
                .map(Text::getText)
                .forEach(StorableText::require);
        // What the form has no field for stays as it was.
        Study study = EcoreUtil.copy(original);
        study.setName(name.getText().strip());
        study.setDescription(
                title.getText().isBlank()
                        ? null
                        : String.join("\n", title.getText().strip().lines().toList()));
        study.setKind(StudyKind.get(kind.getSelectionIndex()));
        study.setGoal(goal.isEnabled() ? Goal.get(goal.getSelectionIndex()) : Goal.AUTOMATIC);
        ECollections.setEList(
                study.getVary(),
                switch (study.getKind()) {
                    case SWEEP, SEARCH -> vary.texts();
                    case CHECK -> List.of();
                    case FAILURES -> List.of(failing.read().toString());
                });
        ECollections.setEList(study.getRequirements(), linesOf(requirements));
        ECollections.setEList(study.getMetrics(), linesOf(metrics));
        ECollections.setEList(study.getSettings(), linesOf(settings));
        if (refine.getSelection()) {
            study.getSettings().add(REFINE);
        }
        ECollections.setEList(study.getCases(), linesOf(cases));
        ECollections.setEList(study.getWorkloads(), ticked(workloads));
        ECollections.setEList(study.getSolvers(), ticked(solvers));
        study.setSimulate(simulate.getSelection());
        try {
            study.setSeed(Long.parseLong(seed.getText().strip()));
        } catch (NumberFormatException e) {
            throw new InputException("The seed must be a whole number.", e);
        }
        Studies.setLength(study, precision.getText(), cycles.getText());
        return study;
    }

    private void enableForKind() {
        StudyKind chosen = StudyKind.get(kind.getSelectionIndex());
        goal.setEnabled(chosen == StudyKind.SEARCH);
        failing.setEnabled(chosen == StudyKind.FAILURES);
        Stream.of(vary.getChildren())
                .forEach(control -> control.setEnabled(chosen == StudyKind.SWEEP || chosen == StudyKind.SEARCH));
    }

    /** A label, and beside it a row to fill. */
    private Composite labelled(String text, int columns) {
        var label = new Label(this, SWT.NONE);
        label.setText(text);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 6)
                .applyTo(label);
        var row = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    private Text line(Composite row, String text, String hint) {
        var field = new Text(row, SWT.BORDER);
        field.setText(text);
        field.setMessage(hint);
        field.addListener(SWT.Modify, event -> onChange.run());
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(field);
        return field;
    }

    private Text lines(String label, String help, List<String> texts) {
        Composite row = labelled(label, 2);
        var field = new Text(row, SWT.BORDER | SWT.MULTI | SWT.WRAP);
        field.setText(String.join(Text.DELIMITER, texts));
        field.addListener(SWT.Modify, event -> onChange.run());
        field.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(340, 2 * field.getLineHeight() + 8)
                .applyTo(field);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(row);
        addHelp(row, help);
        return field;
    }

    private static void addHelp(Composite row, String help) {
        GridDataFactory.swtDefaults()
                .indent(6, 0)
                .hint(270, SWT.DEFAULT)
                .applyTo(Look.tinted(Look.paragraph(row, help), Look.theme().faintText()));
    }

    private Combo choice(Composite row, List<String> items, int chosen) {
        var combo = new Combo(row, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(chosen);
        combo.addListener(SWT.Selection, event -> onChange.run());
        return combo;
    }

    /** A name that the study has is offered even if it is no longer known, so that it can be unticked. */
    private Map<String, Button> checks(String label, String help, Stream<String> known, List<String> chosen) {
        Composite row = labelled(label, 2);
        var boxes = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 0).applyTo(boxes);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(boxes);
        var buttons = new LinkedHashMap<String, Button>();
        Stream.concat(chosen.stream(), known)
                .distinct()
                .forEach(one -> buttons.put(one, check(boxes, Look.literal(one), chosen.contains(one))));
        addHelp(row, help);
        return buttons;
    }

    private Button check(Composite row, String text, boolean ticked) {
        var button = new Button(row, SWT.CHECK);
        button.setText(text);
        button.setSelection(ticked);
        button.addListener(SWT.Selection, event -> onChange.run());
        return button;
    }

    private static List<String> linesOf(Text field) {
        return field.getText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static List<String> ticked(Map<String, Button> buttons) {
        return buttons.keySet().stream()
                .filter(one -> buttons.get(one).getSelection())
                .toList();
    }
}
