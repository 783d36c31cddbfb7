package org.crosspoint.ui.workload;

import static org.crosspoint.model.XpnetPackage.Literals.TRANSACTION;
import static org.crosspoint.model.XpnetPackage.Literals.TRANSACTION__NAME;
import static org.crosspoint.model.XpnetPackage.Literals.WORKLOAD;
import static org.crosspoint.model.XpnetPackage.Literals.WORKLOAD__HOT_FRACTION;
import static org.crosspoint.model.XpnetPackage.Literals.WORKLOAD__HOT_NODE;
import static org.crosspoint.model.XpnetPackage.Literals.WORKLOAD__TRAFFIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Source;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.controls.Notes;
import org.crosspoint.ui.controls.Refresher;
import org.crosspoint.ui.controls.Scroller;
import org.crosspoint.ui.controls.WorkloadPicker;
import org.crosspoint.ui.forms.Field;
import org.crosspoint.ui.forms.FieldForm;
import org.crosspoint.ui.forms.FieldTable;
import org.crosspoint.ui.forms.FormPage;
import org.crosspoint.ui.forms.ModelFields;
import org.crosspoint.ui.forms.Section;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Edits the chosen workload: its source, transactions, traffic and the processors that differ. */
public final class WorkloadPanel extends FormPage {
    private static final List<String> SOURCES = List.of("open", "closed", "pool");
    private static final int MOST_ROWS = 8;

    private final NetworkSession session;
    private final ModelFields fields;
    private final WorkloadEdits edits;
    private final List<ToolItem> workloadTools = new ArrayList<>();
    private final Notes notes;
    private final Button addFirst;
    private final FieldForm general;
    private final Composite details;
    private final FieldForm source;
    private final FieldTable transactions;
    private final FieldForm traffic;
    private final Label overridesTitle;
    private final FieldTable overrides;

    /** @param editMatrix opens the traffic matrix at a size at which it can be edited */
    public WorkloadPanel(Composite parent, NetworkSession session, Runnable editMatrix) {
        super(parent);
        this.session = session;
        fields = new ModelFields(session);
        edits = new WorkloadEdits(session);
        createChooser();
        notes = new Notes(body());
        addFirst = new Button(body(), SWT.PUSH);
        addFirst.setText("Add a workload");
        addFirst.addListener(SWT.Selection, event -> edits.add());
        GridDataFactory.swtDefaults().applyTo(addFirst);

        general = new FieldForm(body(), this::showHelp);
        details = new Composite(body(), SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(details);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(details);
        source = new FieldForm(details, this::showHelp);
        createTransactionsHeading();
        transactions = new FieldTable(details, MOST_ROWS, this::showHelp);
        Look.tinted(
                Look.paragraph(details, "Without a unit, lengths are in flits and the memory time in cycles."),
                Look.theme().faintText());
        traffic = new FieldForm(details, this::showHelp);
        var heatMap = new HeatMap(details);
        GridDataFactory.fillDefaults().hint(HeatMap.SIDE, HeatMap.SIDE).applyTo(heatMap);
        heatMap.addListener(SWT.MouseUp, event -> editMatrix.run());
        TrafficFeed.connect(session, heatMap, heatMap::show);
        var matrix = new Button(details, SWT.PUSH);
        matrix.setText("Edit the matrix");
        matrix.addListener(SWT.Selection, event -> editMatrix.run());
        overridesTitle = Look.paragraph(details, "Processors that differ");
        overridesTitle.setFont(Look.bold());
        overrides = new FieldTable(details, MOST_ROWS, this::showHelp);
        Refresher.on(session, this, this::refresh, SessionEvent.MODEL, SessionEvent.REQUEST, SessionEvent.PROBLEMS);
    }

    private void createChooser() {
        Composite row = row(body());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(WorkloadPicker.create(row, session));
        var bar = new ToolBar(row, SWT.FLAT);
        Look.tool(bar, Icon.ADD, "", "Add a workload", edits::add);
        workloadTools.add(Look.tool(bar, Icon.COPY, "", "Duplicate this workload", onWorkload(edits::duplicate)));
        workloadTools.add(Look.tool(
                bar,
                Icon.PIN,
                "",
                "Make this workload the first, which commands use by default",
                onWorkload(edits::makeFirst)));
        workloadTools.add(Look.tool(bar, Icon.REMOVE, "", "Delete this workload", onWorkload(edits::delete)));
    }

    private void createTransactionsHeading() {
        Composite row = row(details);
        Label title = Look.paragraph(row, "Transactions");
        title.setFont(Look.bold());
        ((GridData) title.getLayoutData()).verticalAlignment = SWT.CENTER;
        var bar = new ToolBar(row, SWT.FLAT);
        Look.tool(bar, Icon.ADD, "", "Add a transaction", onWorkload(edits::addTransaction));
        Look.tool(bar, Icon.REMOVE, "", "Delete the selected transaction, or the last", onWorkload(workload -> {
            int index =
                    transactions.selectedRow() < 0 ? workload.getTransactions().size() - 1 : transactions.selectedRow();
            if (index >= 0) {
                edits.deleteTransaction(workload, index);
            }
        }));
    }

    private static Composite row(Composite parent) {
        var row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    private Runnable onWorkload(Consumer<Workload> edit) {
        return () -> Optional.ofNullable(session.workload()).ifPresent(edit);
    }

    private void refresh() {
        Workload workload = session.workload();
        workloadTools.forEach(tool -> tool.setEnabled(workload != null));
        Look.show(addFirst, workload == null);
        boolean streams = workload != null && !workload.getStreams().isEmpty();
        Look.show(general, workload != null);
        if (Look.show(details, workload != null && !streams)) {
            Scroller.reflowAround(this.details);
        }
        if (workload == null) {
            notes.show(List.of(new Notes.Note(
                    Icon.NOTE,
                    "A workload says what the processors ask of the memories. There are no results without one.")));
            return;
        }
        var remarks = new ArrayList<Notes.Note>();
        if (streams) {
            remarks.add(new Notes.Note(
                    Icon.STREAMS,
                    "This workload sends only its streams: edit them in the Streams view. Its own source and traffic count again when it has none.",
                    Optional.of(() -> Views.show(Views.STREAMS))));
        }
        session.problems().stream()
                .filter(problem -> EcoreUtil.isAncestor(workload, problem.subject()))
                .limit(2)
                .map(Notes.Note::of)
                .forEach(remarks::add);
        notes.show(remarks);
        var about = new ArrayList<>(List.of(fields.name(workload)));
        about.addAll(fields.importNotes(workload, XpnetPackage.Literals.WORKLOAD__IMPORT_NOTES));
        if (streams) {
            about.add(fields.parameter(new Parameter(XpnetPackage.Literals.WORKLOAD__LOAD_FACTOR), List.of(workload)));
        }
        general.show(workload, List.of(new Section("", about)));
        source.show(workload, List.of(new Section("Source", sourceFields(workload))));

        traffic.show(workload, List.of(new Section("Traffic", trafficFields(workload))));
        List<Transaction> mix = List.copyOf(workload.getTransactions());
        transactions.show(mix.size(), index -> transactionFields(mix.get(index)));
        showOverrides(workload);
    }

    private List<Field> sourceFields(Workload workload) {
        Source current = workload.getSource();
        String kind = current == null
                ? ""
                : current.eClass().getName().replace("Source", "").toLowerCase(Locale.ROOT);
        var all = new ArrayList<Field>();
        all.add(Field.choice(
                "Kind",
                "source: An open source sends at a rate, whatever happens. A closed one waits for its replies. A pool circulates a fixed number of messages.",
                SOURCES,
                kind,
                text -> () -> edits.setSource(workload, text)));
        if (current != null) {
            all.addAll(fields.parameters(current.eClass(), List.of(current)));
        }
        return all;
    }

    private List<Field> trafficFields(Workload workload) {
        var all = new ArrayList<Field>();
        for (Parameter parameter : Parameter.of(WORKLOAD)) {
            Field field = fields.parameter(parameter, List.of(workload));
            all.add(
                    parameter.attribute() == WORKLOAD__TRAFFIC
                            ? new Field(
                                    field.shape(),
                                    field.value(),
                                    "",
                                    text -> () -> edits.setPattern(workload, Pattern.get(text)))
                            : field);
            if (parameter.attribute() == WORKLOAD__HOT_FRACTION) {
                all.add(fields.reference(workload, WORKLOAD__HOT_NODE, Memory.class, "the first memory"));
            }
        }
        return all;
    }

    private List<Field> transactionFields(Transaction transaction) {
        var all = new ArrayList<>(List.of(fields.text(Field.Kind.LINE, transaction, TRANSACTION__NAME)));
        all.addAll(fields.parameters(TRANSACTION, List.of(transaction)));
        return all;
    }

    private void showOverrides(Workload workload) {
        List<Processor> processors = Networks.nodes(session.network(), Processor.class);
        boolean any =
                !processors.isEmpty() && !fields.overrides(workload, List.of()).isEmpty();
        Look.show(overridesTitle, any);
        Look.show(overrides, any);
        overrides.show(any ? processors.size() : 0, index -> {
            Processor processor = processors.get(index);
            var all = new ArrayList<>(List.of(Field.readOnly("Processor", "", Names.of(processor))));
            all.addAll(fields.overrides(workload, List.of(processor)));
            return all;
        });
    }
}
