package org.telltale.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.imports.Imports;
import org.telltale.recording.Recording;
import org.telltale.recording.RecordingFolder;
import org.telltale.regatta.BadInput;
import org.telltale.replay.ServerClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "upload",
        description =
                "Sends files to a server, in order. A whole regatta replaces the stored one, and other files, GPX and NMEA logs too, add to it.")
final class UploadCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private Input input;

    @Option(names = "--to", paramLabel = "URL", description = "The server. Default: http://127.0.0.1:8080.")
    private String to = "http://127.0.0.1:8080";

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "The committee's token. Prefer TELLTALE_TOKEN, which other users cannot see.")
    private @Nullable String token;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "The regatta. Default: the first file's own id, or its name.")
    private @Nullable String id;

    @Option(
            names = "--preview",
            description = "Print what each file would change in the regatta as it stands, and store nothing.")
    private boolean preview;

    @Option(
            names = "--replace-decisions",
            description = "Let the files replace codes, penalties and redress, which otherwise stay.")
    private boolean replaceDecisions;

    @Option(names = "--confirm", description = "Answer yes to the server's questions, such as that of a late entry.")
    private boolean confirm;

    @Override
    public void run() {
        URI server = Hosting.server(command, to, token);
        if (id == null && RecordingFolder.isLog(input.paths().get(0))) {
            throw new ParameterException(command.commandLine(), "a GPX or NMEA log needs the regatta's --id");
        }
        String regattaId = id != null
                ? id
                : Recordings.open(input.paths().subList(0, 1), input.options())
                        .file()
                        .regatta()
                        .id();
        ServerClient client = new ServerClient(server, requireNonNull(token), regattaId);
        if (preview) {
            client.requirePreviews();
        } else if (id == null) {
            requireNoStranger(client, regattaId, input.paths().get(0));
        }
        for (Path path : input.paths()) {
            byte[] bytes = Recording.bytes(path);
            try {
                if (!RecordingFolder.isLog(path)) {
                    report(path, send(client, path, bytes, preview));
                } else if (preview) {
                    input.print(path + ": a log has no preview.\n");
                } else {
                    client.uploadLog(bytes, path.getFileName().toString())
                            .forEach(warning -> input.warn(path + ", " + warning));
                }
            } catch (BadInput e) {
                throw e.in(path.toString());
            }
        }
        input.print(preview ? "Nothing was stored.\n" : "Stored: " + client.leaderboard() + "\n");
    }

    private JsonNode send(ServerClient client, Path path, byte[] bytes, boolean onlyPreview) {
        return client.upload(
                bytes,
                input.options(),
                Map.of(
                        "name",
                        path.getFileName(),
                        "preview",
                        onlyPreview,
                        "replaceDecisions",
                        replaceDecisions,
                        "confirmed",
                        confirm));
    }

    /** Many lists are called entries.csv, so a file's name alone does not show that it is for the regatta of that name. */
    private void requireNoStranger(ServerClient client, String regattaId, Path first) {
        byte[] bytes = Recording.bytes(first);
        if (!new Imports(bytes, input.options()).isWholeRegatta() && client.exists()) {
            client.requirePreviews();
            if (send(client, first, bytes, true).path("changed").asBoolean()) {
                throw new BadInput(
                        first.toString(),
                        "this would change the regatta " + BadInput.quote(regattaId)
                                + ", which already exists. Give that --id if you mean it, or another for a new regatta");
            }
        }
    }

    private void report(Path path, JsonNode answer) {
        if (!answer.path("changed").asBoolean(true)) {
            print(path + ": ", answer.path("summary"));
        } else if (preview) {
            input.print(path + " would make these changes:\n");
            answer.path("changes").forEach(change -> print("  ", change));
            answer.path("questions").forEach(question -> print("Needs --confirm: ", question));
            if (answer.hasNonNull("refusal")) {
                print("Would be refused: ", answer.get("refusal"));
            }
        }
        answer.path("warnings").forEach(warning -> input.warn(path + ", " + warning.asText()));
    }

    private void print(String lead, JsonNode sentence) {
        input.print(lead + sentence.asText().replaceAll("\\p{Cc}", " ") + "\n");
    }
}
