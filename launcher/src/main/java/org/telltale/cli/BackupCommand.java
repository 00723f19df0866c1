package org.telltale.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.telltale.log.backup.Backup;
import org.telltale.regatta.BadInput;
import org.telltale.replay.ServerClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Saves a running server's regattas, with their history, in one file.")
final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The zip to write. It holds the trackers' keys.")
    private Path file;

    @Option(names = "--from", paramLabel = "URL", description = "The server. Default: ${DEFAULT-VALUE}.")
    private String from = "http://127.0.0.1:8080";

    @Option(names = "--token", paramLabel = "TOKEN", description = "The operator's token. Prefer TELLTALE_TOKEN.")
    private @Nullable String token;

    /** An older backup of that name is replaced only by one that has been read back whole. */
    @Override
    public Integer call() throws InterruptedException {
        ServerClient server = new ServerClient(Hosting.server(command, from, token), requireNonNull(token), "");
        try {
            // Only its owner can read a temporary file.
            Path part =
                    Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), "telltale-", ".part");
            try {
                server.saveBackup(part);
                List<String> ids = Backup.verify(part);
                try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
                command.commandLine()
                        .getOut()
                        .println("Saved in " + file + ": " + (ids.isEmpty() ? "no regattas" : String.join(", ", ids)));
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            throw new BadInput(
                    file.toString(),
                    "cannot be written: "
                            + (e instanceof NoSuchFileException
                                    ? "there is no such folder"
                                    : e instanceof AccessDeniedException ? "permission is denied" : e.getMessage()));
        }
        return 0;
    }
}
