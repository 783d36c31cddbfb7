package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.provider.XpnetItemProviderAdapterFactory;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.preferences.Preferences;
import org.crosspoint.ui.session.ActiveSession;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A session and a window for its panels. A test fails if anything reaches the error log while it runs. */
abstract class SessionFixture {
    /**
     * Four Poisson sources of rate 1/2 spread over four memories of unit service time. Each memory is then an M/D/1
     * queue at half load, whose mean wait is 1/2 by the Pollaczek-Khinchine formula.
     */
    static final String CROSSBAR = "crossbar processors=4 memories=4 rate=0.5";

    protected NetworkSession session;
    protected Shell shell;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    @BeforeEach
    void prepare() {
        // A simulation would replace the figures at a moment that no test can foresee.
        Preferences.STORE.setValue(Preferences.REFINE, false);
        Platform.addLogListener(log);
    }

    @AfterEach
    void close() {
        if (shell != null) {
            shell.dispose();
        }
        if (session != null) {
            session.dispose();
        }
        Ui.page().closeAllEditors(false);
        Ui.flush();
        Platform.removeLogListener(log);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING))
                        .toList());
    }

    Network start(String recipe) {
        return start(Settings.generate(recipe), new Analysis());
    }

    Network start(Network network, Analysis analysis) {
        session = new NetworkSession(
                new AdapterFactoryEditingDomain(new XpnetItemProviderAdapterFactory(), new BasicCommandStack()),
                network,
                analysis);
        return network;
    }

    /** Opens a file in the real editor. */
    NetworkSession open(Path file) {
        NetworkFiles.open(Ui.page(), file);
        NetworkSession opened = ActiveSession.of(Ui.page());
        Ui.settled(opened);
        return opened;
    }

    static Path saved(Path folder, String name, String recipe) {
        Path file = folder.resolve(name);
        XpnetFiles.save(Settings.generate(recipe), file);
        return file;
    }

    /** Brings a view to the front and returns the window that it is in. */
    static Shell showView(String id) {
        Views.show(Ui.page(), id);
        Ui.flush();
        return Ui.page().getWorkbenchWindow().getShell();
    }

    <T> T show(BiFunction<Composite, NetworkSession, T> panel) {
        shell = new Shell(Display.getCurrent());
        shell.setLayout(new FillLayout());
        shell.setSize(900, 700);
        T made = panel.apply(shell, session);
        shell.open();
        Ui.settled(session);
        return made;
    }

    Element named(String name) {
        return Networks.byName(session.network()).get(name);
    }

    void select(String... names) {
        session.select(Stream.of(names).map(this::named).toList());
        Ui.flush();
    }

    void set(String settings) {
        session.edit("Set", () -> Settings.applyInPlace(session.network(), null, Setting.parseLine(settings)));
    }

    void undo() {
        session.editingDomain().getCommandStack().undo();
        Ui.flush();
    }

    double waitAt(String memory) {
        return Ui.result(session).value(memory, Metrics.WAITING_TIME);
    }
}
