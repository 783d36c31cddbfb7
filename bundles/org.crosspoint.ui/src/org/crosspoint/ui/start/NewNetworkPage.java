package org.crosspoint.ui.start;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.generate.Argument;
import org.crosspoint.topology.generate.Generator;
import org.crosspoint.ui.canvas.DiagramPreview;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.controls.Words;
import org.crosspoint.ui.forms.Field;
import org.crosspoint.ui.forms.Form;
import org.crosspoint.ui.forms.Section;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Chooses the kind and size of a network, with a drawing that follows each keystroke, and the file for it. */
@NonNullByDefault({})
final class NewNetworkPage extends WizardPage {
    private static final int MOST_PREVIEWED_NODES = 4000;

    private final List<Blueprint> blueprints = new ArrayList<>(Blueprint.all());
    private final Path folder;
    private final AtomicReference<Runnable> nextPreview = new AtomicReference<>(() -> {});
    private final Job previewer = Job.createSystem("Generating a preview", (ICoreRunnable)
            monitor -> nextPreview.getAndSet(() -> {}).run());

    private org.eclipse.swt.widgets.List kinds;
    private Form form;
    private DiagramPreview preview;
    private Label size;
    private Text file;
    private String proposedFile = "";
    private Optional<String> refusal = Optional.empty();

    NewNetworkPage(Path folder) {
        super("network");
        this.folder = folder;
        setTitle("New Network");
    }

    @Override
    public void createControl(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 8).applyTo(page);
        var side = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(side);
        GridDataFactory.fillDefaults().span(1, 2).hint(290, SWT.DEFAULT).applyTo(side);
        kinds = new org.eclipse.swt.widgets.List(side, SWT.BORDER | SWT.SINGLE);
        kinds.setItems(blueprints.stream().map(Blueprint::title).toArray(String[]::new));
        kinds.select(0);
        kinds.addListener(SWT.Selection, event -> choose());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(kinds);
        form = new Form(side, help -> setMessage(help));
        form.applyWhileTyping(this::validate);

        preview = new DiagramPreview(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 420).applyTo(preview);
        size = Look.tinted(Look.paragraph(page, ""), Look.theme().faintText());
        createFileRow(page);
        setControl(page);
        choose();
    }

    Blueprint blueprint() {
        return blueprints.get(Math.max(0, kinds.getSelectionIndex()));
    }

    /** The file as typed, with the extension added if it is missing. */
    Path file() {
        String name = file.getText().strip();
        String suffix = "." + XpnetFiles.EXTENSION;
        return folder.resolve(name.endsWith(suffix) ? name : name + suffix);
    }

    private void createFileRow(Composite page) {
        var row = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        new Label(row, SWT.NONE).setText("Save &as:");
        file = new Text(row, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(file);
        file.addListener(SWT.Modify, event -> validate());
        var browse = new Button(row, SWT.PUSH);
        browse.setText("B&rowse…");
        browse.addListener(
                SWT.Selection,
                event -> Actions.askWhereToSave(getShell(), blueprint().stem(), XpnetFiles.EXTENSION)
                        .ifPresent(chosen -> file.setText(chosen.toString())));
    }

    private void choose() {
        setMessage(blueprint().description());
        if (file.getText().equals(proposedFile)) {
            String suffix = "." + XpnetFiles.EXTENSION;
            proposedFile = folder.resolve(
                            Words.unused(blueprint().stem(), stem -> Files.exists(folder.resolve(stem + suffix)))
                                    + suffix)
                    .toString();
            file.setText(proposedFile);
        }
        List<Argument> arguments =
                blueprint().generator().map(Generator::arguments).orElse(List.of());
        form.show(
                blueprint().title(),
                List.of(new Section("", arguments.stream().map(this::fieldOf).toList())));
        previewLater();
    }

    private Field fieldOf(Argument argument) {
        int index = Math.max(0, kinds.getSelectionIndex());
        Function<String, Runnable> edit = text -> {
            String value = argument.check(text);
            return () -> {
                blueprints.set(index, blueprints.get(index).with(argument, value));
                previewLater();
            };
        };
        String label = Field.labelOf(argument.name());
        return argument.choices().isEmpty()
                ? Field.line(label, argument.help(), blueprint().valueOf(argument), "", edit)
                : Field.choice(
                        label, argument.help(), argument.choices(), blueprint().valueOf(argument), edit);
    }

    private void previewLater() {
        Blueprint wanted = blueprint();
        Display display = getShell().getDisplay();
        nextPreview.set(() -> {
            Runnable show;
            try {
                Network network = wanted.build();
                show = () -> show(network);
            } catch (InputException e) {
                show = () -> refuse(e.getMessage());
            }
            Runnable outcome = show;
            display.asyncExec(() -> {
                if (!preview.isDisposed() && wanted.equals(blueprint())) {
                    outcome.run();
                    validate();
                }
            });
        });
        previewer.schedule();
    }

    private void show(Network network) {
        refusal = Optional.empty();
        boolean drawn = network.getNodes().size() <= MOST_PREVIEWED_NODES;
        preview.show(drawn ? network : null);
        size.setText(String.format(
                Locale.ROOT,
                "Processors: %,d   Memories: %,d   Switches: %,d   Links: %,d%s",
                count(network, Processor.class),
                count(network, Memory.class),
                count(network, Switch.class),
                network.getLinks().size(),
                drawn ? "" : "   (too large to preview)"));
    }

    private static long count(Network network, Class<? extends Node> kind) {
        return network.getNodes().stream().filter(kind::isInstance).count();
    }

    private void refuse(String reason) {
        refusal = Optional.of(reason);
        preview.show(null);
        size.setText("");
    }

    private void validate() {
        Optional<String> error = refusal.or(this::fileComplaint);
        setErrorMessage(error.orElse(null));
        setPageComplete(error.isEmpty() && !form.hasErrors());
    }

    private Optional<String> fileComplaint() {
        try {
            if (file.getText().isBlank()) {
                return Optional.of("Name the file to save the network in.");
            }
            return Files.exists(file())
                    ? Optional.of(file().getFileName() + " exists already. Choose another name.")
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.of("That is not the name of a file: " + e.getReason() + ".");
        }
    }
}
