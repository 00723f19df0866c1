package org.telltale.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.telltale.log.kafka.Brokers;
import org.telltale.orc.CertificateLibrary;
import org.telltale.orc.OrcService;
import org.telltale.server.DataFolder;
import org.telltale.server.Role;
import org.telltale.server.Server;
import org.telltale.server.Tls;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the server.")
final class ServeCommand implements Callable<Integer> {
    private static final Duration ORC_PATIENCE = Duration.ofSeconds(20);

    @Mixin
    private Hosting hosting;

    @Mixin
    private Storage storage;

    @Option(
            names = "--roles",
            paramLabel = "ROLE",
            split = ",",
            description = "Any of ingest, scoring and web. Default: all three.")
    private Set<Role> roles = EnumSet.allOf(Role.class);

    @Option(
            names = "--tls-cert",
            paramLabel = "FILE",
            description = "Serve HTTPS with this certificate and its chain, in PEM. A browser tracks only over HTTPS.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "The certificate's private key, in PEM.")
    private @Nullable Path key;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description =
                    "The address that phones reach, such as https://race.example.org. It goes into the trackers' codes.")
    private @Nullable String publicUrl;

    @Option(
            names = "--orc-url",
            paramLabel = "URL",
            description = "ORC's service, which is asked only from the console. Default: ${DEFAULT-VALUE}.")
    private String orc = OrcService.USUAL_ADDRESS;

    @Option(
            names = "--behind-proxy",
            description = "Take each sender's address from the last entry of X-Forwarded-For.")
    private boolean behindProxy;

    @Option(
            names = "--max-connections",
            paramLabel = "N",
            description = "A fifth of them are kept from spectators. Default: ${DEFAULT-VALUE}.")
    private int mostConnections = Server.Crowd.USUAL.mostConnections();

    @Mixin
    private Instruments instruments;

    private Server.Outside outside() {
        if ((certificate == null) != (key == null)) {
            throw hosting.usage("--tls-cert and --tls-key go together");
        }
        if (!Hosting.isUrl(orc)) {
            throw hosting.usage("--orc-url must start with http");
        }
        String url = publicUrl == null ? null : publicUrl.replaceFirst("/$", "");
        if (url != null && !(Hosting.isUrl(url) && URI.create(url).getPath().isEmpty())) {
            throw hosting.usage("--public-url must be an address with no path, such as https://race.example.org");
        }
        if (!roles.contains(Role.INGEST) && !instruments.all().isEmpty()) {
            throw hosting.usage("--instrument needs the ingest role");
        }
        if (mostConnections < 5) {
            throw hosting.usage("--max-connections must be at least 5");
        }
        return new Server.Outside(
                certificate == null ? null : new Tls(certificate, requireNonNull(key)),
                url,
                instruments.all(),
                new CertificateLibrary(
                        storage.data().resolve("certificates"), new OrcService(URI.create(orc), ORC_PATIENCE)),
                new Server.Crowd(mostConnections, behindProxy));
    }

    @Override
    public Integer call() throws Exception {
        Brokers kafka = storage.brokers();
        if (kafka == null && roles.size() < Role.values().length) {
            throw hosting.usage("--roles needs --kafka, where the other roles can meet this one");
        }
        Server.Outside outside = outside();
        return hosting.serve(kafka, roles, outside, () -> DataFolder.at(storage.data()), server -> {
            String address =
                    requireNonNullElse(outside.publicUrl(), server.address().toString());
            hosting.say("Telltale is serving. Press Ctrl-C to stop.");
            hosting.say("  Spectators: " + address + "/");
            // A token that the operator chose is not echoed into a log.
            hosting.say("  Committee:  "
                    + (hosting.token() == null
                            ? Hosting.withToken(address + "/", server)
                            : address + "/#token=<your token>"));
        });
    }
}
