package org.crosspoint.ui.preferences;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The preferences of a workspace. */
public final class Preferences {
    /** Whether a simulation follows a model's answer in the editors. */
    public static final String REFINE = "refine";

    public static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.crosspoint.ui");

    static {
        // A product may have its own default.
        if (STORE.getDefaultString(REFINE).isEmpty()) {
            STORE.setDefault(REFINE, true);
        }
    }

    private Preferences() {}
}
