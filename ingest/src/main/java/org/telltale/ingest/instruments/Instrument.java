package org.telltale.ingest.instruments;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.telltale.devices.Whose;
import org.telltale.notation.Spelling;
import org.telltale.regatta.BadInput;

/**
 * A connection to instruments that the operator has turned on, and whose data it carries. It is written as an address
 * and its settings: {@code tcp://10.0.0.5:10110,regatta=cup,position=vessel,wind=mast,ais}.
 */
public record Instrument(Kind kind, URI address, String regattaId, Whose whose) {
    private static final Set<String> SETTINGS = Set.of("regatta", "position", "wind", "ais");

    /** The scheme of an address, and the port that is usual for it. */
    public enum Kind {
        TCP(10_110),
        TCP_LISTEN(10_110),
        UDP(10_110),
        UDP_LISTEN(10_110),
        GPSD(2947),
        WS(3000),
        WSS(443);

        private final int port;

        Kind(int port) {
            this.port = port;
        }
    }

    public static Instrument parse(String text) {
        List<String> parts =
                Arrays.stream(text.split(",", -1)).map(String::strip).toList();
        Map<String, String> settings = new HashMap<>();
        for (String part : parts.subList(1, parts.size())) {
            String[] setting = part.split("=", 2);
            boolean valued = setting.length == 2 && !setting[1].isEmpty();
            if (!SETTINGS.contains(setting[0])
                    || valued == setting[0].equals("ais")
                    || settings.put(setting[0], setting[setting.length - 1]) != null) {
                throw new BadInput(BadInput.quote(part)
                        + " is not one of regatta=ID, position=ID, wind=ID and ais, each given once");
            }
        }
        String regattaId = settings.remove("regatta");
        URI address = address(parts.get(0));
        Kind kind = Arrays.stream(Kind.values())
                .filter(each -> Spelling.word(each).equalsIgnoreCase(address.getScheme()))
                .findFirst()
                .orElseThrow(() -> notAnAddress(parts.get(0)));
        if (regattaId == null || settings.isEmpty()) {
            throw new BadInput(
                    "say whose data it carries, as in " + parts.get(0) + ",regatta=cup,position=vessel,wind=mast,ais");
        }
        return new Instrument(
                kind,
                address,
                regattaId,
                new Whose(settings.get("position"), settings.get("wind"), settings.containsKey("ais")));
    }

    private static URI address(String text) {
        try {
            URI address = new URI(text);
            if (address.getHost() != null && address.getPort() != 0 && address.getPort() <= 65_535) {
                return address;
            }
        } catch (URISyntaxException e) {
            // The same complaint serves.
        }
        throw notAnAddress(text);
    }

    private static BadInput notAnAddress(String text) {
        return new BadInput(
                BadInput.quote(text) + " is not an address such as tcp://192.168.1.5:10110. It can begin with "
                        + Arrays.stream(Kind.values()).map(Spelling::word).collect(Collectors.joining(", ")));
    }

    String host() {
        return address.getHost().replaceAll("[\\[\\]]", "");
    }

    int port() {
        return address.getPort() < 0 ? kind.port : address.getPort();
    }

    /** Its name in the list of devices. */
    public String device() {
        return Spelling.word(kind) + "://" + address.getHost() + ":" + port();
    }
}
