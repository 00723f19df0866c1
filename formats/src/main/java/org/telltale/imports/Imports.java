package org.telltale.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.telltale.certificates.Certificates;
import org.telltale.certificates.RmsFile;
import org.telltale.events.OrcScorerEvent;
import org.telltale.events.SailwaveSeries;
import org.telltale.notation.Json;
import org.telltale.notation.Table;
import org.telltale.notation.Text;
import org.telltale.regatta.BadInput;
import org.telltale.regattafile.RegattaFile;
import org.telltale.regattafile.RegattaSize;
import org.telltale.words.Phrase;

/** Reads any file that Telltale knows, by what is in it and not by its name. */
public final class Imports {
    private static final int HEAD_BYTES = 20_000;

    /**
     * What a user says about the files.
     *
     * @param method for every class, with any settings after commas
     * @param race for a finish sheet that names none
     * @param rescore new ratings correct a mistake, and so apply to races already sailed
     * @param now races that started before it have been sailed
     * @param onlyThatRace a finish sheet may change no race but {@code race}, whatever its own columns say
     * @param replaceDecisions a row replaces the boat's code, penalties and redress, which otherwise stay
     */
    public record Options(
            @Nullable String encoding,
            @Nullable String method,
            @Nullable String race,
            @Nullable String timeZone,
            boolean rescore,
            Instant now,
            boolean onlyThatRace,
            boolean replaceDecisions) {
        public Options(
                @Nullable String encoding,
                @Nullable String method,
                @Nullable String race,
                @Nullable String timeZone,
                boolean rescore,
                Instant now) {
            this(encoding, method, race, timeZone, rescore, now, false, false);
        }

        public static Options plain(Instant now) {
            return new Options(null, null, null, null, false, now);
        }
    }

    private final byte[] bytes;
    private final Options options;
    private final @Nullable JsonNode json;
    private final String head;

    public Imports(byte[] saved, Options options) {
        this.options = options;
        boolean workbook = Table.isWorkbook(saved);
        bytes = options.encoding == null || workbook ? saved : Text.recode(saved, options.encoding);
        if (saved.length > 1 && saved[0] == (byte) 0xD0 && saved[1] == (byte) 0xCF) {
            throw new BadInput("byte 1", "this is an old Excel file. Save it as xlsx or CSV");
        }
        // Possessive, as otherwise each blank line takes a frame of the stack.
        head = workbook
                ? ""
                : Text.western(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)))
                        .replaceFirst("^(?:ï»¿|\\s)++", "");
        if (head.isEmpty() && !workbook) {
            throw new BadInput("line 1", "it is empty");
        }
        json = head.matches("(?s)([\\[{]|/[/*]).*") ? Json.parse(bytes) : null;
    }

    /** Whether it is a regatta file or another program's event, and not something to add to one. */
    public boolean isWholeRegatta() {
        return json != null ? !Certificates.isJson(json) : head.startsWith("<") || SailwaveSeries.is(head);
    }

    /** Such a file has no id of its own. */
    public boolean isOtherProgramsEvent() {
        return json == null && isWholeRegatta();
    }

    /** What kind of file it is, as the history says it. */
    public Phrase description() {
        if (isWholeRegatta()) {
            return json != null
                    ? Phrase.of("Imported a regatta file")
                    : head.startsWith("<")
                            ? Phrase.of("Imported an ORC Scorer event")
                            : Phrase.of("Imported a Sailwave series");
        }
        if (certificates().isPresent()) {
            return Phrase.of("Imported ORC certificates");
        }
        if (MeasurementSheet.is(bytes)) {
            return Phrase.of("Imported a sheet of measurements");
        }
        return isFinishSheet(Headings.TABLE.read(bytes))
                ? Phrase.of("Imported a finish sheet")
                : Phrase.of("Imported an entry list");
    }

    private static boolean isFinishSheet(Table.Contents table) {
        return Headings.RESULTS.stream().anyMatch(table.columns()::contains);
    }

    private Optional<JsonNode> wholeRegatta() {
        if (json != null || !isWholeRegatta()) {
            return Optional.ofNullable(json).filter(tree -> isWholeRegatta());
        }
        if (head.startsWith("<")) {
            return Optional.of(OrcScorerEvent.read(Text.strict(bytes)));
        }
        return Optional.of(SailwaveSeries.read(Text.western(bytes)));
    }

    /** For a file that is meant to be JSON, so that its fault is told as one of JSON's. */
    public void requireJson() {
        if (json == null && !Json.parse(bytes).isContainerNode()) {
            throw new BadInput("top level", "expected an object");
        }
    }

    /** As a regatta of its own. */
    public Imported alone(String idIfNone) {
        Optional<JsonNode> whole = wholeRegatta();
        whole.ifPresent(RegattaSize::checkLists);
        Draft draft =
                new Draft(RegattaFile.read(whole.orElseGet(() -> Json.object().put("format", 1)), idIfNone), options);
        return finish(whole.isPresent() ? draft : add(draft));
    }

    /** Added to a regatta. */
    public Imported into(RegattaFile file) {
        if (isWholeRegatta()) {
            throw new BadInput(
                    "line 1",
                    "this is a whole regatta. Only entry lists, certificates and finish sheets can be added to another");
        }
        return finish(add(new Draft(file, options)));
    }

    private Imported finish(Draft draft) {
        if (options.method != null) {
            String method =
                    ChosenMethod.fitted(options.method, draft.file().regatta().boats());
            if (method.contains("=orc.") && !method.equals(options.method)) {
                draft.warn("the method is taken to be " + method
                        + ". Give it so, with another rating if the sailing instructions name one");
            }
            draft.scoreAllBy(method);
        }
        return draft.finished();
    }

    /** The certificates, if it is one of ORC's files. */
    Optional<List<ObjectNode>> certificates() {
        if (json != null) {
            return Certificates.isJson(json) ? Optional.of(Certificates.fromJson(json)) : Optional.empty();
        }
        if (RmsFile.is(head)) {
            return Optional.of(RmsFile.read(Text.western(bytes)));
        }
        String upper = head.toUpperCase(Locale.ROOT);
        return upper.contains("SAILNUMB") && upper.contains("WL6")
                ? Optional.of(Certificates.fromCsv(bytes))
                : Optional.empty();
    }

    private Draft add(Draft draft) {
        certificates().ifPresentOrElse(certificates -> CertificateImport.into(draft, certificates), () -> {
            if (MeasurementSheet.is(bytes)) {
                new MeasurementSheet(bytes, null).enter(draft);
                return;
            }
            Table.Contents table = Headings.TABLE.read(bytes);
            table.warnings().forEach(draft::warn);
            if (table.rows().isEmpty()) {
                throw new BadInput("the headings", "there are no rows under them");
            }
            if (isFinishSheet(table)) {
                new FinishSheet(draft, table).enter();
            } else {
                new EntryList(draft, table).enter(false);
            }
        });
        if (options.method == null) {
            ScratchClasses.review(draft);
        }
        return draft;
    }
}
