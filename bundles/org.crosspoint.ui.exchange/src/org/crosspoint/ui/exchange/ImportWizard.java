package org.crosspoint.ui.exchange;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crosspoint.exchange.ImportOptions;
import org.crosspoint.exchange.Imported;
import org.crosspoint.exchange.Importer;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Networks;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.session.ActiveSession;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Imports a file as a new network, or its traffic as a workload of the open one. */
public final class ImportWizard extends Wizard implements IImportWizard {
    private final IWorkbenchPage page =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    private final Optional<NetworkSession> session = Optional.ofNullable(ActiveSession.of(page));
    private final ImportPage choices = new ImportPage(session.isPresent());
    private final ReviewPage<Imported> review = new ReviewPage<>(this::conversion, Imported::notes);

    @Override
    public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
        setWindowTitle("Import");
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        addPage(choices);
        addPage(review);
    }

    @Override
    public boolean performFinish() {
        return review.finish(
                imported -> choices.intoOpenNetwork() ? addWorkload(imported.network()) : saveAndOpen(imported));
    }

    private Supplier<Imported> conversion() {
        Path source = choices.source();
        ImportOptions options = choices.options();
        if (!choices.intoOpenNetwork()) {
            return () -> Importer.read(source, options);
        }
        Network copy = Networks.copy(session.orElseThrow().network());
        return () -> Importer.readInto(copy, source, options);
    }

    private boolean saveAndOpen(Imported imported) {
        if (!review.mayReplace(List.of(choices.target()))) {
            return false;
        }
        imported.save(choices.target(), choices.source());
        NetworkFiles.open(page, choices.target());
        return true;
    }

    /** Moves the new workload from the copy to the open network, as one edit that can be undone. */
    private boolean addWorkload(Network copy) {
        NetworkSession open = session.orElseThrow();
        Network network = open.network();
        var originals = new HashMap<Node, Node>();
        IntStream.range(0, copy.getNodes().size())
                .forEach(i ->
                        originals.put(copy.getNodes().get(i), network.getNodes().get(i)));
        Workload workload = copy.getWorkloads().remove(0);
        for (Flow flow : workload.getFlows()) {
            flow.setSource((Processor) originals.get(flow.getSource()));
            flow.setDestination((Memory) originals.get(flow.getDestination()));
        }
        workload.getOverrides()
                .forEach(override -> override.setProcessor((Processor) originals.get(override.getProcessor())));
        open.edit("Import Traffic", () -> {
            network.getWorkloads().add(0, workload);
            for (int i = 0; i < network.getStudies().size(); i++) {
                if (network.getStudies().get(i).getWorkloads().isEmpty()) {
                    network.getStudies()
                            .get(i)
                            .getWorkloads()
                            .addAll(copy.getStudies().get(i).getWorkloads());
                }
            }
        });
        open.setWorkload(workload);
        return true;
    }
}
