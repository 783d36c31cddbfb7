package org.crosspoint.ui.workload;

import java.util.List;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.model.Network;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.crosspoint.ui.controls.Words;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** The edits to workloads that are more than one attribute. Each is one step that can be undone. */
public final class WorkloadEdits {
    private final NetworkSession session;

    public WorkloadEdits(NetworkSession session) {
        this.session = session;
    }

    /** Adds light, uniform, one-way traffic, which nearly any drawing can carry, and chooses it. */
    public void add() {
        insert("Add a workload", light(), session.network().getWorkloads().isEmpty() ? "default" : "workload");
    }

    /** The workload of this name, or if that is null a new one. Call it within an edit. */
    public static Workload namedOrNew(Network network, @Nullable String name) {
        if (name != null) {
            return network.getWorkloads().stream()
                    .filter(known -> Names.of(known).equals(name))
                    .findFirst()
                    .orElseThrow();
        }
        Workload workload = new Ids(network).assign(light());
        workload.setName("default");
        network.getWorkloads().add(workload);
        return workload;
    }

    private static Workload light() {
        Workload workload = XpnetFactory.eINSTANCE.createWorkload();
        workload.setSource(XpnetFactory.eINSTANCE.createOpenSource());
        workload.getTransactions().add(XpnetFactory.eINSTANCE.createTransaction());
        return workload;
    }

    public void duplicate(Workload workload) {
        insert(
                "Duplicate a workload",
                EcoreUtil.copy(workload),
                Names.of(workload).replaceFirst("-\\d+$", ""));
    }

    public void delete(Workload workload) {
        session.execute(Edits.delete(session.network(), List.of(workload)));
    }

    /** The first workload is the one that commands use unless they are told another. */
    public void makeFirst(Workload workload) {
        session.edit(
                "Make a workload the first",
                () -> session.network().getWorkloads().move(0, workload));
    }

    /** Changes the kind of source to {@code open}, {@code closed} or {@code pool}, with the values that it last had. */
    public void setSource(Workload workload, String kind) {
        SetAside former = SetAside.of(workload);
        former.keepSource();
        session.edit("Set the source", () -> {
            Settings.applyInPlace(session.network(), Names.of(workload), List.of(new Setting("source", kind)));
            former.restoreSource();
        });
    }

    /** A matrix that has no flows yet starts from the pattern that it replaces, so that the results stay. */
    public void setPattern(Workload workload, Pattern pattern) {
        TrafficMatrix.of(session)
                .filter(matrix ->
                        pattern == Pattern.MATRIX && workload.getFlows().isEmpty() && matrix.canBecomeFlows())
                .ifPresentOrElse(
                        matrix -> matrix.set(List.of()),
                        () -> session.edit("Set traffic", () -> switchPattern(workload, pattern)));
    }

    private static void switchPattern(Workload workload, Pattern pattern) {
        if (workload.getTraffic() == Pattern.MATRIX && pattern != Pattern.MATRIX) {
            SetAside.of(workload).leaveMatrix();
        } else if (workload.getTraffic() != Pattern.MATRIX && pattern == Pattern.MATRIX) {
            SetAside.of(workload).returnToMatrix();
        }
        workload.setTraffic(pattern);
    }

    public void addTransaction(Workload workload) {
        List<Transaction> all = workload.getTransactions();
        Transaction added =
                all.isEmpty() ? XpnetFactory.eINSTANCE.createTransaction() : EcoreUtil.copy(all.get(all.size() - 1));
        added.setName(null);
        session.edit("Add a transaction", () -> all.add(added));
    }

    public void deleteTransaction(Workload workload, int index) {
        session.edit("Delete a transaction", () -> workload.getTransactions().remove(index));
    }

    private void insert(String label, Workload workload, String stem) {
        Network network = session.network();
        List<String> taken = network.getWorkloads().stream().map(Names::of).toList();
        workload.setName(Words.unused(stem, taken::contains));
        var ids = new Ids(network);
        ids.assign(workload);
        workload.getStreams().forEach(ids::assign);
        session.edit(label, () -> network.getWorkloads().add(workload));
        session.setWorkload(workload);
    }
}
