package org.telltale.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.telltale.forward.Forwarder;
import org.telltale.ingest.instruments.Instrument;
import org.telltale.server.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "forward",
        description = "Sends a boat's instruments to a server ashore, and queues while the link is down.")
final class ForwardCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private Instruments instruments;

    @Option(names = "--to", paramLabel = "URL", required = true, description = "The server.")
    private String to;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "The committee's token. Prefer TELLTALE_TOKEN, which other users cannot see.")
    private @Nullable String token;

    @Option(names = "--queue", paramLabel = "DIR", description = "Where readings wait. Default: telltale-queue.")
    private Path queue = Path.of("telltale-queue");

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Instrument> all = instruments.all();
        if (all.isEmpty()) {
            throw new ParameterException(command.commandLine(), "forward needs an --instrument");
        }
        URI server = Hosting.server(command, to, token);
        PrintWriter out = command.commandLine().getOut();
        try (DataFolder data = DataFolder.at(queue, "--queue");
                Forwarder forwarder = new Forwarder(line ->
                        out.println(LocalTime.now(ZoneId.systemDefault()).withNano(0) + " " + line))) {
            Runtime.getRuntime().addShutdownHook(new Thread(forwarder::close));
            forwarder.start(all, server, requireNonNull(token), data);
            out.println("Forwarding to " + server + ". Press Ctrl-C to stop.");
            new CountDownLatch(1).await();
        }
        return 0;
    }
}
