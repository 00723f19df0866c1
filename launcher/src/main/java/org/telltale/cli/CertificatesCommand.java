package org.telltale.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.certificates.Certificates;
import org.telltale.notation.Json;
import org.telltale.orc.CertificateLibrary;
import org.telltale.orc.OrcService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "certificates",
        description = "Looks up certificates in ORC's service, keeps a copy of each, and prints them as ORC's JSON.")
final class CertificatesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--country",
            paramLabel = "CODE",
            description = "Every active certificate of a country, such as IRL.")
    private @Nullable String country;

    @Option(names = "--sail", paramLabel = "NUMBER", description = "By sail number.")
    private @Nullable String sail;

    @Option(names = "--ref", paramLabel = "REFNO", description = "By reference number.")
    private @Nullable String reference;

    @Option(
            names = "--family",
            paramLabel = "KIND",
            description = "With --country: standard, double_handed or non_spinnaker. Default: standard.")
    private OrcService.Family family = OrcService.Family.STANDARD;

    @Option(names = "--orc-url", paramLabel = "URL", description = "The service's address. Default: ${DEFAULT-VALUE}.")
    private String address = OrcService.USUAL_ADDRESS;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to wait for the whole answer. Default: 60.")
    private int timeoutSeconds = 60;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Copies are kept in its certificates folder. Default: telltale-data.")
    private Path data = Path.of("telltale-data");

    @Override
    public Integer call() throws InterruptedException {
        if (Stream.of(country, sail, reference).filter(Objects::nonNull).count() != 1
                || timeoutSeconds < 1
                || !Hosting.isUrl(address)) {
            throw new ParameterException(
                    command.commandLine(),
                    "Give one of --country, --sail and --ref, a --timeout above 0, and an --orc-url that starts with http");
        }
        OrcService.Query query = country != null
                ? OrcService.Query.country(country, family)
                : sail != null
                        ? OrcService.Query.sailNumber(sail)
                        : OrcService.Query.reference(requireNonNull(reference));
        PrintWriter err = command.commandLine().getErr();
        List<ObjectNode> found = new CertificateLibrary(
                        data.resolve("certificates"),
                        new OrcService(URI.create(address), Duration.ofSeconds(timeoutSeconds)))
                .lookUp(query, warning -> err.println("Warning: " + warning.english()));
        PrintWriter out = command.commandLine().getOut();
        out.print(Json.pretty(Certificates.wrapped(found)));
        out.flush();
        return 0;
    }
}
