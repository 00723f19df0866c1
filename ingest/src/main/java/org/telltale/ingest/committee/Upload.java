package org.telltale.ingest.committee;

import static java.util.Objects.requireNonNull;

import io.vertx.ext.web.handler.HttpException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.telltale.edits.Change;
import org.telltale.handicap.CourseCheck;
import org.telltale.imports.Imported;
import org.telltale.imports.Imports;
import org.telltale.log.committee.Decision;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Regatta;
import org.telltale.regattafile.KeyRing;
import org.telltale.regattafile.RegattaFile;
import org.telltale.words.Phrase;

/** A file for a regatta, from someone who may not know what has been entered since. */
final class Upload {
    private Upload() {}

    /** @param sawResults its sender read the regatta as it stands, so what the file lacks is meant to go */
    static Decision.Stored decide(
            String id, Imports imports, @Nullable StoredRegatta stored, boolean sawResults, Set<Phrase> warnings) {
        boolean adds = stored != null && !imports.isWholeRegatta();
        Imported imported = adds ? imports.into(requireNonNull(stored).file()) : imports.alone(id);
        RegattaFile file = imported.file();
        if (!file.regatta().id().equals(id)) {
            throw new BadInput(
                    "id",
                    "the file says " + BadInput.quote(file.regatta().id()) + ", and the address " + BadInput.quote(id));
        }
        CourseCheck.check(file.regatta());
        warnings.addAll(imported.warningPhrases());
        if (!adds && stored != null && !sawResults) {
            KeyRing keys = new KeyRing(file);
            keys.keepNewer(new KeyRing(stored.file()))
                    .forEach(name -> warnings.add(
                            Phrase.of("The key of {0} no longer works, as this file does not have her.", name)));
            file = withAcknowledgements(keys.file(), stored.file());
        }
        if (!adds) {
            warnings.addAll(Phrase.plain(file.regatta().warnings()));
            warnOfLostKeys(file, stored, warnings);
        }
        return new Decision.Stored(
                (adds || stored == null || sawResults ? file : withPostedResults(file, stored, warnings)).document(),
                imported.resultsEntered());
    }

    /** Otherwise every alert would sound again. */
    private static RegattaFile withAcknowledgements(RegattaFile file, RegattaFile stored) {
        return stored.regatta().acknowledged().isEmpty()
                        || !file.regatta().acknowledged().isEmpty()
                ? file
                : file.edited(List.of(new Change(
                        List.of("acknowledged"), null, stored.document().get("acknowledged"), -1)));
    }

    /** Its id came from a file's name, and many files are called event.blw. */
    static void requireSameEvent(Regatta uploaded, Regatta stored) {
        if (!uploaded.name().equals(stored.name())) {
            throw new HttpException(
                    409,
                    "this is " + BadInput.quote(uploaded.name()) + ", and it would replace "
                            + BadInput.quote(stored.name()) + ", which has the id " + stored.id()
                            + ". Upload it to the list of regattas under another file name, or with another --id");
        }
    }

    /** A result entered on the water stands, unless the file now says something new about that boat. */
    private static RegattaFile withPostedResults(RegattaFile file, StoredRegatta stored, Set<Phrase> warnings) {
        RegattaFile merged = file;
        for (var entry : stored.posted().entrySet()) {
            StoredRegatta.Posted posted = entry.getKey();
            if (!file.regatta().isEntered(posted.raceId(), posted.boat())) {
                warnings.add(Phrase.of(
                        "The result of {0} in {1} is dropped, as this file does not enter her in that race.",
                        posted.boat(), posted.raceId()));
            } else if (posted.in(file).isEmpty() || posted.in(file).equals(entry.getValue())) {
                merged = merged.replacing(posted.raceId(), posted.boat(), posted.in(stored.file()));
            }
        }
        try {
            merged.check();
        } catch (BadInput e) {
            throw new BadInput("a result that was entered earlier does not fit this file", e.phrase());
        }
        return merged;
    }

    /** A file that was read without the token has none. */
    private static void warnOfLostKeys(RegattaFile file, @Nullable StoredRegatta stored, Set<Phrase> warnings) {
        if (stored != null
                && !stored.regatta().tracking().trackers().isEmpty()
                && file.regatta().tracking().trackers().isEmpty()) {
            warnings.add(Phrase.of("This file has no tracker keys, so every tracker is now refused."));
        }
    }
}
