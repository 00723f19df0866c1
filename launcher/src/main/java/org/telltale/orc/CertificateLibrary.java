package org.telltale.orc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.telltale.certificates.Certificates;
import org.telltale.notation.Json;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;

/** Looks certificates up, and keeps each: ORC stops serving one when it is replaced, and a committee boat may be offline. */
public record CertificateLibrary(Path folder, OrcService service) {
    public List<ObjectNode> lookUp(OrcService.Query query, Consumer<Phrase> warnings) throws InterruptedException {
        Phrase lack = Phrase.of("ORC has no active certificate for {0}", query.description());
        List<ObjectNode> active = List.of();
        try {
            active = service.ask(query);
        } catch (BadInput e) {
            lack = e.phrase();
        }
        try {
            for (ObjectNode certificate : active) {
                keep(certificate);
            }
            List<ObjectNode> found = active.isEmpty() ? copies(query, warnings) : active;
            if (found.isEmpty()) {
                throw new BadInput(Phrase.of("{0}, and no copy is kept", lack));
            }
            if (active.isEmpty()) {
                warnings.accept(Phrase.of("{0}. These are kept copies, which may have been replaced.", lack));
            }
            return found;
        } catch (IOException e) {
            throw new BadInput(Phrase.of(
                    "copies of certificates cannot be kept. Check the data folder's permissions and free space"));
        }
    }

    /** Only what ORC serves now. */
    public List<ObjectNode> active(OrcService.Query query) throws InterruptedException {
        return service.ask(query);
    }

    private void keep(ObjectNode certificate) throws IOException {
        byte[] bytes = Json.pretty(Certificates.wrapped(List.of(certificate))).getBytes(UTF_8);
        String reference = certificate.path("RefNo").asText("");
        // The name comes from another host, so it is used only if it is plain.
        String name = reference.matches("\\w{1,40}") ? reference : "unnumbered-" + UUID.nameUUIDFromBytes(bytes);
        Path partial = Files.write(Files.createTempFile(Files.createDirectories(folder), "partial", ".tmp"), bytes);
        Files.move(partial, folder.resolve(name + ".json"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Of a boat's certificates of one family, the newest. */
    private List<ObjectNode> copies(OrcService.Query query, Consumer<Phrase> warnings) throws IOException {
        Map<List<String>, ObjectNode> newest = new LinkedHashMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(path -> path.toString().endsWith(".json"))
                        .sorted()
                        .toList()) {
                    try {
                        Certificates.fromJson(Json.parse(Files.readAllBytes(file))).stream()
                                .filter(query.fits())
                                .forEach(copy -> newest.merge(
                                        Stream.of("SailNo", "YachtName", "Family")
                                                .map(field -> copy.path(field).asText(""))
                                                .toList(),
                                        copy,
                                        (one, other) -> one.path("IssueDate")
                                                                .asText("")
                                                                .compareTo(other.path("IssueDate")
                                                                        .asText(""))
                                                        < 0
                                                ? other
                                                : one));
                    } catch (BadInput e) {
                        warnings.accept(e.in(file.getFileName().toString()).phrase());
                    }
                }
            }
        }
        return List.copyOf(newest.values());
    }
}
