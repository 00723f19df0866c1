package org.telltale.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.telltale.log.EventLog;
import org.telltale.log.Outage;
import org.telltale.log.backup.Backup;
import org.telltale.log.kafka.Brokers;
import org.telltale.log.kafka.EmbeddedBroker;
import org.telltale.log.kafka.KafkaLog;
import org.telltale.regatta.BadInput;
import org.telltale.server.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description = "Puts a backup's regattas into a data folder that is not in use, or into Kafka.")
final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A zip that backup wrote.")
    private Path file;

    @Option(names = "--id", paramLabel = "ID", split = ",", description = "The regattas to restore. Default: all.")
    private List<String> chosen = List.of();

    @Mixin
    private Storage storage;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Brokers brokers = storage.brokers();
        List<String> ids = Backup.verify(file);
        for (String id : chosen) {
            if (!ids.contains(id)) {
                throw new BadInput(
                        file.toString(),
                        "it has no regatta " + BadInput.quote(id) + ". It has " + String.join(", ", ids));
            }
        }
        ids = chosen.isEmpty() ? ids : chosen.stream().distinct().toList();
        if (brokers != null) {
            restore(ids, brokers);
        } else {
            try (DataFolder folder = DataFolder.at(storage.data());
                    EmbeddedBroker broker = folder.startBroker()) {
                restore(ids, Brokers.of(broker));
            }
        }
        command.commandLine().getOut().println("Restored: " + (ids.isEmpty() ? "no regattas" : String.join(", ", ids)));
        return 0;
    }

    private void restore(List<String> ids, Brokers brokers) throws IOException, InterruptedException {
        try (EventLog log = new KafkaLog(brokers)) {
            Backup.restore(file, ids, log);
        } catch (ExecutionException e) {
            throw new BadInput(
                    file.toString(),
                    "was restored only in part: "
                            + (e.getCause() instanceof Outage outage ? outage.getMessage() : Outage.UNREACHABLE)
                            + ". Delete its regattas there, and try again");
        }
    }
}
