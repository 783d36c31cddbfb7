package org.crosspoint.solver.open;

import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.topology.load.MessageClass;
import org.eclipse.jdt.annotation.Nullable;

/** One pass over the stations under given loads: services against the flow, and then gaps and waits with it. */
final class Sweep {
    final Loads loads;
    final LoneMessages lone;
    final boolean hasClosed;

    private final Symmetry symmetry;
    private final List<MessageClass> classes;
    private final Carried[] carried;
    private final Gaps[] gaps;
    private final Service[] services;
    private final double[] frontWaits;

    /** @param before its services stand in where a cycle of unlimited buffers leads to a station not yet solved */
    Sweep(Model model, Loads loads, Carried[] carried, @Nullable Sweep before) {
        this.loads = loads;
        this.carried = carried;
        lone = model.lone();
        hasClosed = model.hasClosed();
        symmetry = model.symmetry();
        classes = model.scenario().load().classes();
        gaps = new Gaps[carried.length];
        services = before == null ? new Service[carried.length] : before.services.clone();
        frontWaits = before == null ? new double[model.stations().turnCount()] : before.frontWaits.clone();
        List<Station> stations = symmetry.stations();
        for (Station station : stations) {
            gaps[station.index] = carried[station.index].gaps();
            services[station.index] = before == null ? Service.IDLE : services[station.index];
        }
        for (int i = stations.size() - 1; i >= 0; i--) {
            services[stations.get(i).index] = serve(stations.get(i));
        }
        for (Station station : stations) {
            if (station.kind != Station.Kind.OUTPUT_QUEUE) {
                gaps[station.index] = Gaps.at(station, this);
            }
        }
    }

    Carried carried(Station station) {
        return carried[symmetry.of(station)];
    }

    Gaps gaps(Station station) {
        return gaps[symmetry.of(station)];
    }

    Service service(Station station) {
        return services[symmetry.of(station)];
    }

    /** The wait at the front of a buffer for a virtual channel of the next station. */
    double frontWait(Turn turn) {
        return frontWaits[symmetry.of(turn)];
    }

    /** The class by which a station competes for its link. */
    MessageClass classOf(Station station) {
        return classes.get(station.plane.classes()[0]);
    }

    /** What the next sweep needs of a station. Only closed traffic and ranked classes build on their last waits. */
    Carried next(Station station) {
        Service service = service(station);
        return new Carried(
                hasClosed ? service.buffer().backlog() : 0,
                Math.min(1, service.buffer().load()),
                service.sharing().companions(),
                gaps(station),
                hasClosed || station.lines() > 1 ? service.line().waits() : new double[1]);
    }

    private Service serve(Station station) {
        OtherLanes others = OtherLanes.of(station, this);
        if (station.kind == Station.Kind.OUTPUT_QUEUE) {
            LinkSharing sharing = LinkSharing.of(station, this, others, Delay.NONE);
            WaitingLine line = lineFor(station, sharing);
            return new Service(new Delay[0], Buffer.NONE, sharing, line, meanWait(station, line), 0);
        }
        Departure departure = Departure.from(station, this);
        Delay stopped = departure.stall().plus(lingering(station, departure));
        LinkSharing unhindered = LinkSharing.of(station, this, others, stopped);
        WaitingLine line = lineFor(station, unhindered);
        double lineWait = meanWait(station, line);
        Buffer buffer = Buffer.of(station, this, departure, unhindered, lineWait);
        boolean hindered = buffer.overflow().mean() > 0 && station.servers() == station.channels;
        LinkSharing sharing =
                hindered ? LinkSharing.of(station, this, others, stopped.plus(buffer.overflow())) : unhindered;
        FrontWaits waits = FrontWaits.at(station, this, sharing);
        for (int i = 0; i < station.inputs.size(); i++) {
            frontWaits[symmetry.of(station.inputs.get(i))] = waits.ofInput()[i];
        }
        return new Service(departure.stalls(), buffer, sharing, line, lineWait, waits.size());
    }

    /** A source that takes its channels in turn waits for a tail's credit only when it comes round again. */
    private Delay lingering(Station station, Departure departure) {
        if (station.servers() == station.channels) {
            return departure.lingering();
        }
        double sending = loads.meanLength(station) * station.timing.flitTime()
                + departure.stall().mean();
        return departure.lingering().beyond((station.channels - 1) * sending).scaled(1.0 / station.channels);
    }

    private WaitingLine lineFor(Station station, LinkSharing sharing) {
        double sameCycle = Math.min(1, sharing.interval()) * loads.oneSender(station) / 2;
        double residual = sharing.allHeld() * Math.max(0, sharing.residual(loads.variability(station)) - sameCycle);
        double[] before = carried(station).lineWaits();
        if (station.lines() == 1) {
            return WaitingLine.of(residual, loads.demand(station, sharing.load(), sharing.interval()), before[0]);
        }
        return WaitingLine.of(
                residual,
                IntStream.range(0, station.lines())
                        .mapToObj(line -> loads.demand(station, line, sharing.load()))
                        .toList(),
                IntStream.of(station.plane.classes()).mapToObj(classes::get).toList(),
                station.arbitration,
                before);
    }

    private double meanWait(Station station, WaitingLine line) {
        double sum = 0;
        for (int i = 0; i < line.waits().length; i++) {
            sum += loads.lineFlow(station, i) * loads.seen(station, i) * line.waits()[i];
        }
        return sum / loads.flow(station);
    }
}
