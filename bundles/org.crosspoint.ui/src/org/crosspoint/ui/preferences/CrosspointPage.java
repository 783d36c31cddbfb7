package org.crosspoint.ui.preferences;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The page "Crosspoint" of the preferences. */
public final class CrosspointPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public static final String ID = "org.crosspoint.ui.preferences";

    public CrosspointPage() {
        super(GRID);
        setPreferenceStore(Preferences.STORE);
        setDescription("After each edit a model answers at once. Unless it is exact, a simulation can then take its"
                + " place. That keeps one processor busy, usually for a few seconds.");
    }

    @Override
    public void init(@Nullable IWorkbench workbench) {}

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor(
                Preferences.REFINE, "&Refine the model's answer by simulation when I pause", getFieldEditorParent()));
    }
}
