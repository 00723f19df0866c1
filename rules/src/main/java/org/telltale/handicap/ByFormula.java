package org.telltale.handicap;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;
import org.telltale.working.Working;

/** Scores a class by a formula, boat by boat. */
final class ByFormula implements Handicap {
    private final Formula formula;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, Formula.Rated> rated = new HashMap<>();
    private final Map<String, Phrase> problems = new HashMap<>();

    ByFormula(Formula formula, List<Entry> fleet) {
        this.formula = formula;
        for (Entry entry : fleet) {
            try {
                rated.put(entry.id(), formula.rate(entry, Working.OFF));
                entries.put(entry.id(), entry);
            } catch (Unscorable e) {
                problems.put(entry.id(), e.phrase());
            }
        }
    }

    @Override
    public Map<String, String> problems() {
        return problems.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, problem -> problem.getValue().english()));
    }

    @Override
    public @Nullable Phrase problem(String boat) {
        return problems.get(boat);
    }

    @Override
    public Corrections correct(List<Run> runs) {
        Map<String, Corrected> corrected = new HashMap<>();
        Map<Entry, Long> times = new LinkedHashMap<>();
        for (Run run : runs) {
            Formula.Rated boat = rated.get(run.boat());
            if (boat != null) {
                corrected.put(run.boat(), boat.correct(run.elapsedSeconds(), Working.OFF));
                times.put(requireNonNull(entries.get(run.boat())), run.elapsedSeconds());
            }
        }
        return new Corrections(corrected, formula.warnings(times), null, null);
    }

    @Override
    public void explain(Run hers, List<Run> runs, Working working) {
        formula.rate(requireNonNull(entries.get(hers.boat())), working).correct(hers.elapsedSeconds(), working);
    }
}
