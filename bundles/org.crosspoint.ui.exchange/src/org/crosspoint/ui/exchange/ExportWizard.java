package org.crosspoint.ui.exchange;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.exchange.ExportFormat;
import org.crosspoint.exchange.Exported;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.session.ActiveSession;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Exports the open network as it is shown, with its unsaved edits and any overrides. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private final IWorkbenchPage page =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    private final Optional<NetworkSession> session = Optional.ofNullable(ActiveSession.of(page));
    private final ExportPage choices = new ExportPage(session.map(open -> suggestedStem()));
    private final ReviewPage<Exported> review = new ReviewPage<>(this::conversion, Exported::notes);

    @Override
    public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
        setWindowTitle("Export");
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        addPage(choices);
        addPage(review);
    }

    @Override
    public boolean performFinish() {
        return review.finish(exported -> {
            boolean wanted = review.mayReplace(exported.files().keySet());
            if (wanted) {
                exported.write();
            }
            return wanted;
        });
    }

    private Supplier<Exported> conversion() {
        NetworkSession open = session.orElseThrow();
        Request request = open.request();
        Network network = new Analysis(open.solvers()).configure(Networks.copy(open.network()), request);
        ExportFormat format = choices.format();
        Path target = choices.target();
        return () -> Exported.of(network, request.workload(), format, target);
    }

    private String suggestedStem() {
        return Optional.ofNullable(page.getActiveEditor())
                .flatMap(editor -> NetworkFiles.pathOf(editor.getEditorInput()))
                .map(file -> file.toString().replaceFirst("\\.[^.]*$", ""))
                .orElse(Path.of(System.getProperty("user.home"), "network").toString());
    }
}
