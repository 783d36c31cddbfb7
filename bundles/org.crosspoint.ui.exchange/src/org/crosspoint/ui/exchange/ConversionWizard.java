package org.crosspoint.ui.exchange;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crosspoint.ui.forms.TypedText;
import org.crosspoint.ui.session.ActiveSession;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;

/** What importing and exporting share: a page of choices, then a review of the conversion, and only then a change. */
abstract class ConversionWizard<T> extends Wizard implements IWorkbenchWizard {
    final IWorkbenchPage page =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    final Optional<NetworkSession> session = Optional.ofNullable(ActiveSession.of(page));
    final ReviewPage<T> review;

    ConversionWizard(String title, Function<T, List<String>> notes) {
        review = new ReviewPage<>(this::conversion, notes, this::outcome);
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
    }

    abstract IWizardPage choices();

    /** What Finish will do, as a sentence. */
    abstract String outcome();

    /** Reads the choices, and gives the work to do off the UI thread. */
    abstract Supplier<T> conversion();

    /** Writes or edits, and says whether that went through. */
    abstract boolean apply(@NonNull T converted);

    @Override
    public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
        TypedText.commit();
    }

    @Override
    public void addPages() {
        addPage(choices());
        addPage(review);
    }

    @Override
    public boolean performFinish() {
        return review.finish(this::apply);
    }
}
