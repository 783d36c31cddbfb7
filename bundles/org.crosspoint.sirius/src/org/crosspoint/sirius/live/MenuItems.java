package org.crosspoint.sirius.live;

import java.util.Objects;
import java.util.function.Supplier;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import org.crosspoint.sirius.bridge.SiriusSession;
import org.crosspoint.sirius.bridge.SiriusTable;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;

/** Makes the entries of Crosspoint's context menus. */
final class MenuItems {
    private MenuItems() {}

    static IAction action(String label, @Nullable Icon icon, Runnable action) {
        return new Action(label, icon == null ? null : icon.descriptor()) {
            @Override
            public void run() {
                try {
                    action.run();
                } catch (InputException e) {
                    MessageDialog.openError(null, label, e.getMessage());
                }
            }
        };
    }

    static IAction edit(String label, NetworkSession session, Supplier<Command> command) {
        return action(label, null, () -> session.execute(command.get()));
    }

    /** The entries that open a network's tables; none if this Sirius has no tables. */
    static void addTables(IMenuManager menu, SiriusSession sirius, Network network) {
        if (SiriusTable.isSupported()) {
            String name = Objects.requireNonNullElse(network.getName(), "Network");
            menu.add(action(
                    "Table of Links",
                    Icon.LINK,
                    () -> SiriusTable.open(sirius, network, SiriusTable.LINKS, name + " links")));
            menu.add(action(
                    "Table of Streams",
                    Icon.STREAMS,
                    () -> SiriusTable.open(sirius, network, SiriusTable.STREAMS, name + " streams")));
        }
    }
}
