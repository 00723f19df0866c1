package org.telltale.imports;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.telltale.regattafile.RegattaFile;
import org.telltale.words.Phrase;

/**
 * A checked regatta, with a file read into it.
 *
 * @param resultsEntered by race, the boats that a finish sheet gave a result
 * @param warningPhrases what the file held that could not be used
 * @param questions what its sender has to agree to before it is stored
 * @param decisionsKept how many codes, penalties and redresses stay although the file does not have them
 */
public record Imported(
        RegattaFile file,
        Map<String, Set<String>> resultsEntered,
        List<Phrase> warningPhrases,
        List<Phrase> questions,
        int decisionsKept) {
    public Imported(RegattaFile file, Map<String, Set<String>> resultsEntered, List<Phrase> warningPhrases) {
        this(file, resultsEntered, warningPhrases, List.of(), 0);
    }

    public Imported(RegattaFile file, List<String> warnings, Map<String, Set<String>> resultsEntered) {
        this(file, resultsEntered, Phrase.plain(warnings));
    }

    public List<String> warnings() {
        return Phrase.english(warningPhrases);
    }
}
