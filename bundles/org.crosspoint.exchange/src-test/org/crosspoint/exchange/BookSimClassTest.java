package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.model.Arbitration;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookSimClassTest {
    private static final String MESH = "topology=mesh; k=4; n=2; routing_function=dor; num_vcs=4; ";
    private static final String CLASSES = MESH + """
            classes=3; priority=class; class_priority={2,0}; traffic={transpose,uniform,hotspot({{0,5},{1,3}})}; subnets=2;
            injection_rate={0.04,0.08}; injection_rate_uses_flits=1; packet_size={2,{2,6}};
            injection_process={bernoulli,on_off({0.02,0.08,-1}),bernoulli};
            """;
    private static final String RANGES = MESH + """
            use_read_write=1; subnets=2; read_reply_subnet=1; write_reply_subnet=1; read_reply_size=5;
            read_request_begin_vc=0; read_request_end_vc=0; write_request_begin_vc=1; write_request_end_vc=1;
            read_reply_begin_vc=-1; read_reply_end_vc=-1; write_reply_begin_vc=-1; write_reply_end_vc=-1;
            """;

    @TempDir
    Path path;

    private Network read(String text) {
        return new Folder(path).read("in.cfg", text).network();
    }

    private static List<String> classes(Network network) {
        return network.getClasses().stream()
                .map(one -> one.getName() + " " + one.getPriority() + " " + one.getFirstChannel() + "-"
                        + one.getLastChannel() + " " + one.getSubnet())
                .toList();
    }

    private Exported export(Network network) {
        Exported exported = Exported.of(network, null, ExportFormat.BOOKSIM, path.resolve("out.cfg"));
        exported.write();
        return exported;
    }

    private Network throughExport(Network network) {
        assertEquals(
                List.of(),
                export(network).notes().stream()
                        .filter(note -> note.contains("no way to say"))
                        .toList());
        return Importer.read(path.resolve("out.cfg"), ImportOptions.DEFAULT).network();
    }

    @Test
    void importsAndExportsEachClassAsAStream() {
        Network imported = read(CLASSES);
        for (Network network : List.of(imported, throughExport(imported))) {
            assertEquals(List.of("class0 2 0-3 null", "class1 0 0-3 null", "class2 0 0-3 null"), classes(network));
            assertEquals(Arbitration.PRIORITY, network.getArbitration());
            assertEquals(2, network.getSubnets());
            List<TrafficStream> streams = Networks.workload(network, null).getStreams();
            assertEquals(
                    List.of(0.02, 0.02, 0.02),
                    streams.stream().map(TrafficStream::getRate).toList());
            assertEquals(12.5, streams.get(1).getBurstTime());
            assertEquals(50, streams.get(1).getIdleTime());
            assertEquals("M4", Names.of(streams.get(0).getFlows().get(1).getDestination()));
            assertEquals(16, streams.get(1).getDestinations().size());
            assertEquals(0.75, streams.get(2).getFlows().get(1).getWeight(), 1e-12);
        }
    }

    @Test
    void keepsEachKindOfPacketToItsChannelsAndSubnet() {
        Network imported = read(RANGES);
        for (Network network : List.of(imported, throughExport(imported))) {
            assertEquals(
                    List.of("class0_read_request 0 0-0 0", "class0_reply 0 2-3 1", "class0_write_request 0 1-1 0"),
                    classes(network));
            assertEquals(List.of(), Networks.workload(network, null).getStreams());
        }
    }

    @Test
    void derivesTheThirdParameterOfBursts() {
        String bursts = MESH + "injection_process=on_off; injection_rate=0.1; ";
        // On for a fifth of the time, at 0.5.
        TrafficStream stream = Networks.workload(read(bursts + "burst_alpha=-1; burst_beta=0.1; burst_r1=0.5;"), null)
                .getStreams()
                .get(0);
        assertEquals(10, stream.getBurstTime(), 1e-9);
        assertEquals(40, stream.getIdleTime(), 1e-9);
        // On for a twentieth of the time, BookSim cannot send more than 0.05.
        assertEquals(
                0.05,
                Networks.workload(read(bursts + "burst_alpha=0.01; burst_beta=0.19;"), null)
                        .getStreams()
                        .get(0)
                        .getRate(),
                1e-12);
        new Folder(path).assertRefused("bad.cfg", bursts + "burst_r1=0.5;", "the third negative");
    }

    @Test
    void notesWhatItCannotKeep() {
        Folder.assertNoted(read(MESH + "priority=hop_count;").getImportNotes(), "priority = hop_count");
        Network dragonfly = read(
                "topology=dragonflynew; k=1; n=1; routing_function=min; num_vcs=2; classes=2; injection_rate=0.01;");
        Folder.assertNoted(dragonfly.getImportNotes(), "They are one class here");
        assertEquals(2, Scenario.of(dragonfly).load().streams().size());
    }

    @Test
    void saysWhatBookSimCannotSay() {
        Network network = read(CLASSES);
        List<String> notes = export(
                        Settings.apply(
                                network,
                                null,
                                Setting.parseLine(
                                        "class0.lastChannel=0 clock=1GHz width=128 S0-S1.width=32 M0.banks=2 M0.accessLatency=5ns")))
                .notes();
        Stream.of("the virtual channels of class0", "S0-S1.width=32", "M0.banks=2")
                .forEach(lost -> Folder.assertNoted(notes, lost));
        assertEquals(
                5,
                ((Memory) Networks.byName(Importer.read(path.resolve("out.cfg"), ImportOptions.DEFAULT)
                                        .network())
                                .get("M0"))
                        .getAccessLatency());
        for (String setting : List.of("class1.outstanding=2", "class1.source=P0", "class1.burstStart=0")) {
            String message = assertThrows(
                            InputException.class,
                            () -> export(Settings.apply(network, null, Setting.parseLine(setting))))
                    .getMessage();
            assertTrue(message.startsWith("Cannot export to BookSim: stream class1"), message);
        }
    }
}
