package org.crosspoint.ui.exchange;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crosspoint.model.value.InputException;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The last page of both wizards. It converts, and shows what was left out or assumed before anything is written. */
final class ReviewPage<T> extends WizardPage {
    private final Supplier<Supplier<T>> conversion;
    private final Function<T, List<String>> notes;
    private final Supplier<String> outcome;
    private @Nullable Text report;
    private Optional<T> result = Optional.empty();

    /** @param conversion reads the controls, and gives the work to do off the UI thread */
    ReviewPage(Supplier<Supplier<T>> conversion, Function<T, List<String>> notes, Supplier<String> outcome) {
        super("review", "Review", null);
        this.conversion = conversion;
        this.notes = notes;
        this.outcome = outcome;
        setPageComplete(false);
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        var fields = new Fields(Objects.requireNonNull(parent), () -> {});
        report = fields.report();
        setControl(fields.body());
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        result = Optional.empty();
        if (visible) {
            convert();
        }
        setPageComplete(result.isPresent());
    }

    Optional<T> result() {
        return result;
    }

    /** Runs the step that writes, and says whether it went through; an error stays on the page. */
    boolean finish(Predicate<@NonNull T> step) {
        try {
            return result.filter(converted -> step.test(Objects.requireNonNull(converted)))
                    .isPresent();
        } catch (InputException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }

    boolean mayReplace(Collection<Path> files) {
        String existing =
                files.stream().filter(Files::exists).map(Path::toString).collect(Collectors.joining("\n"));
        return existing.isEmpty()
                || MessageDialog.openQuestion(getShell(), "Replace", "Replace what is already there?\n\n" + existing);
    }

    private void convert() {
        Text text = Objects.requireNonNull(report);
        setErrorMessage(null);
        try {
            T converted = inBackground(conversion.get());
            List<String> sentences = notes.apply(converted);
            result = Optional.of(converted);
            setDescription(
                    (sentences.isEmpty() ? "Everything is carried over. " : "This is what is left out or assumed. ")
                            + outcome.get());
            text.setText(String.join("\n\n", sentences));
        } catch (InputException e) {
            setErrorMessage("This cannot be converted. Go back to change it.");
            text.setText(String.valueOf(e.getMessage()));
        }
    }

    private T inBackground(Supplier<T> work) {
        var done = new ArrayList<T>();
        try {
            getContainer().run(true, false, monitor -> done.add(work.get()));
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof InputException bad ? bad : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            throw new InputException("The conversion was interrupted.", e);
        }
        return done.get(0);
    }
}
