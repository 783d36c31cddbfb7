package org.crosspoint.tests.accuracy;

import java.util.List;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;

/** A network that is being made, with an account of all that was chosen for it. */
final class Draft {
    private final Network network;
    private final String shape;
    private final StringBuilder account;

    /** @param origin says how the nodes and links came about */
    Draft(Network network, String shape, String origin) {
        this.network = network;
        this.shape = shape;
        account = new StringBuilder(origin);
    }

    static Draft generated(String kind, String arguments) {
        String line = kind + " " + arguments;
        return new Draft(Settings.generate(line), kind, line);
    }

    Network network() {
        return network;
    }

    String shape() {
        return shape;
    }

    String account() {
        return account.toString();
    }

    /** Takes settings as they are typed, parted by spaces. */
    void set(String line) {
        Settings.applyInPlace(network, null, Setting.parseLine(line));
        account.append(' ').append(line);
    }

    void set(String element, String parameter, Object value) {
        set(element + "." + parameter + "=" + value);
    }

    /** Sets a link and the one that runs back beside it. */
    void setBothWays(Link link, String parameter, Object value) {
        set(Names.of(link), parameter, value);
        link.getTarget().getOutgoing().forEach(back -> set(Names.of(back), parameter, value));
    }

    List<String> names(Class<? extends Node> kind) {
        return Networks.nodes(network, kind).stream().map(Names::of).toList();
    }

    List<Link> linksBetweenSwitches() {
        return network.getLinks().stream()
                .filter(link -> link.getSource().getNode() instanceof Switch
                        && link.getTarget().getNode() instanceof Switch)
                .toList();
    }
}
