package org.crosspoint.topology.load;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crosspoint.model.Network;
import org.crosspoint.model.Operation;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.NaturalOrder;
import org.crosspoint.model.value.Limits;
import org.crosspoint.topology.trace.Trace;
import org.crosspoint.topology.trace.TraceSummary;
import org.eclipse.jdt.annotation.Nullable;

/** Numbers the classes that a workload's messages belong to: traffic without one first, then the others by name. */
final class UsedClasses {
    private final List<Optional<TrafficClass>> used;

    private final Map<String, TrafficClass> byName = new HashMap<>();

    UsedClasses(Workload workload) {
        this(workload, Map.of());
    }

    UsedClasses(Workload workload, Map<TrafficStream, TraceSummary> traces) {
        if (workload.eContainer() instanceof Network network) {
            network.getClasses().forEach(one -> byName.put(Names.of(one), one));
        }
        var found = new HashSet<Optional<TrafficClass>>();
        if (workload.getStreams().isEmpty()) {
            collect(null, workload.getTransactions(), found);
        }
        for (TrafficStream stream : workload.getStreams()) {
            if (traces.containsKey(stream)) {
                collect(
                        stream,
                        traces.get(stream).kinds().keySet().stream()
                                .map(this::standIn)
                                .toList(),
                        found);
                continue;
            }
            collect(stream, stream.getTransactions(), found);
            if (stream.getTransactions().isEmpty()) {
                found.add(request(stream, null));
                found.add(stream.getOperation() == Operation.SEND ? request(stream, null) : reply(stream, null));
            }
        }
        if (found.size() > Limits.CLASSES) {
            throw new InvalidModelException(Problem.error(
                    workload,
                    "it uses " + found.size() + " classes, and the limit is " + Limits.CLASSES,
                    "Let the streams that are treated alike share a class."));
        }
        used = found.stream()
                .sorted(Comparator.comparing(
                        (Optional<TrafficClass> one) -> one.map(Names::of).orElse(""), NaturalOrder.NAMES))
                .toList();
    }

    /** A transaction with the class of a kind of packet. A class that only a trace names has the default settings. */
    Transaction standIn(Trace.Kind kind) {
        Transaction type = XpnetFactory.eINSTANCE.createTransaction();
        type.setReplyFlits(kind.operation() == Operation.SEND ? 0 : 1);
        if (!kind.trafficClass().isEmpty()) {
            type.setRequestClass(byName.computeIfAbsent(kind.trafficClass(), name -> {
                TrafficClass made = XpnetFactory.eINSTANCE.createTrafficClass();
                made.setName(name);
                made.setId("class " + name);
                return made;
            }));
        }
        return type;
    }

    List<MessageClass> resolved() {
        return used.stream()
                .map(one -> one.map(MessageClass::of).orElse(MessageClass.DEFAULT))
                .toList();
    }

    int ofRequest(@Nullable TrafficStream stream, @Nullable Transaction type) {
        return used.indexOf(request(stream, type));
    }

    /** The class of the request, if the reply's is not in use because there is no reply. */
    int ofReply(@Nullable TrafficStream stream, @Nullable Transaction type) {
        int index = used.indexOf(reply(stream, type));
        return index < 0 ? ofRequest(stream, type) : index;
    }

    private static void collect(
            @Nullable TrafficStream stream, List<Transaction> mix, Set<Optional<TrafficClass>> found) {
        mix.stream().filter(type -> type.getWeight() > 0).forEach(type -> {
            found.add(request(stream, type));
            found.add(type.getReplyFlits() > 0 ? reply(stream, type) : request(stream, type));
        });
    }

    private static Optional<TrafficClass> request(@Nullable TrafficStream stream, @Nullable Transaction type) {
        return Optional.ofNullable(type == null ? null : type.getRequestClass())
                .or(() -> Optional.ofNullable(stream == null ? null : stream.getTrafficClass()));
    }

    private static Optional<TrafficClass> reply(@Nullable TrafficStream stream, @Nullable Transaction type) {
        return Optional.ofNullable(type == null ? null : type.getReplyClass())
                .or(() -> Optional.ofNullable(stream == null ? null : stream.getReplyClass()))
                .or(() -> request(stream, type));
    }
}
