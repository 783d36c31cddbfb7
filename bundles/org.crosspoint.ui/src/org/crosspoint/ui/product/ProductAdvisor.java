package org.crosspoint.ui.product;

import java.io.IOException;
import java.nio.file.Path;
import org.crosspoint.ui.NetworkFiles;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.start.WelcomePage;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;

/** The life of the standalone workbench. */
@NonNullByDefault({})
final class ProductAdvisor extends WorkbenchAdvisor {
    /** Holds the keys that would clash with those of an IDE. */
    private static final String KEYS = "org.crosspoint.ui.standalone";

    private boolean ownsWorkspace;

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        ownsWorkspace = lockWorkspace();
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
    }

    /** A second "crosspoint open" gets a window too, but leaves the workspace to the first. */
    private static boolean lockWorkspace() {
        try {
            return Platform.getInstanceLocation().lock();
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WindowAdvisor(window);
    }

    @Override
    public void postStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getService(IContextService.class).activateContext(KEYS);
        IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
        Views.create(page, Views.PROBLEMS);
        String file = System.getProperty("crosspoint.open");
        if (file != null) {
            Actions.explaining(() -> NetworkFiles.open(page, Path.of(file)));
        }
        if (page.getEditorReferences().length == 0) {
            WelcomePage.open(page);
        }
    }

    @Override
    public void postShutdown() {
        if (!ownsWorkspace) {
            return;
        }
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.of(getClass()).log(e.getStatus());
        }
    }
}
