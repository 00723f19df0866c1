package org.telltale.ingest.committee;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.edits.Change;
import org.telltale.handicap.CourseCheck;
import org.telltale.imports.Imported;
import org.telltale.imports.Imports;
import org.telltale.imports.KeptResults;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.regatta.BadInput;
import org.telltale.regattafile.KeyRing;
import org.telltale.regattafile.RegattaFile;
import org.telltale.words.Phrase;

/** A file for a regatta, from someone who may not know what has been entered since. */
final class Upload {
    private Upload() {}

    /**
     * The regatta with the file in it.
     *
     * @param rule for the results that a whole regatta lacks. It is null if its sender read the regatta as it stands, so
     *     that what the file lacks is meant to go
     */
    static Imported read(String id, Imports imports, @Nullable StoredRegatta stored, KeptResults.@Nullable Rule rule) {
        boolean adds = stored != null && !imports.isWholeRegatta();
        Imported imported = adds ? imports.into(requireNonNull(stored).file()) : imports.alone(id);
        RegattaFile file = imported.file();
        if (!file.regatta().id().equals(id)) {
            throw new BadInput(
                    "id",
                    "the file says " + BadInput.quote(file.regatta().id()) + ", and the address " + BadInput.quote(id));
        }
        CourseCheck.check(file.regatta());
        if (adds) {
            return imported;
        }
        Set<Phrase> warnings = new LinkedHashSet<>(imported.warningPhrases());
        warnings.addAll(Phrase.plain(file.regatta().warnings()));
        if (stored != null && rule != null) {
            KeyRing keys = new KeyRing(file);
            keys.keepNewer(new KeyRing(stored.file()))
                    .forEach(name -> warnings.add(
                            Phrase.of("The key of {0} no longer works, as this file does not have her.", name)));
            imported = withPostedResults(withAcknowledgements(keys.file(), stored.file()), stored, rule);
            warnings.addAll(imported.warningPhrases());
        }
        warnOfLostKeys(imported.file(), stored, warnings);
        return new Imported(
                imported.file(),
                imported.resultsEntered(),
                List.copyOf(warnings),
                imported.questions(),
                imported.decisionsKept());
    }

    /** Otherwise every alert would sound again, and a wind that was taken back would count again. */
    private static RegattaFile withAcknowledgements(RegattaFile file, RegattaFile stored) {
        JsonNode old = stored.document();
        JsonNode uploaded = file.document();
        List<Change> kept = Stream.of("acknowledged", "withdrawnWind")
                .filter(list -> !old.path(list).isEmpty() && uploaded.path(list).isEmpty())
                .map(list -> new Change(List.of(list), null, old.get(list), -1))
                .toList();
        return kept.isEmpty() ? file : file.edited(kept);
    }

    /** A result entered on the water stands, unless the file now says something new about that boat. */
    private static Imported withPostedResults(RegattaFile file, StoredRegatta stored, KeptResults.Rule rule) {
        KeptResults kept = new KeptResults(file, stored.file(), rule);
        stored.posted().forEach((posted, uploaded) -> kept.keep(posted.raceId(), posted.boat(), uploaded));
        return kept.finished();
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
