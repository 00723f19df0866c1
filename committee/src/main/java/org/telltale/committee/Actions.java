package org.telltale.committee;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.results.ClearResult;
import org.telltale.committee.results.CodeRemaining;
import org.telltale.committee.results.DiscardTime;
import org.telltale.committee.results.Finish;
import org.telltale.committee.results.GiveCode;
import org.telltale.committee.results.MakeFinal;
import org.telltale.committee.results.NameTime;
import org.telltale.committee.results.Penalize;
import org.telltale.committee.results.Reopen;
import org.telltale.committee.results.TakeTime;
import org.telltale.committee.starts.CallOff;
import org.telltale.committee.starts.Start;
import org.telltale.regatta.Conduct;

/** Every action, by its name in the API. */
public final class Actions {
    private static final Map<String, Function<ActionFields, Action>> READERS = Map.ofEntries(
            // Starts
            entry("start", Start::read),
            entry("postpone", fields -> CallOff.read(Conduct.Signal.POSTPONED, fields)),
            entry("recall", fields -> CallOff.read(Conduct.Signal.RECALLED, fields)),
            entry("abandon", fields -> CallOff.read(Conduct.Signal.ABANDONED, fields)),

            // Results
            entry("finish", Finish::read),
            entry("take-time", TakeTime::read),
            entry("name-time", NameTime::read),
            entry("discard-time", DiscardTime::read),
            entry("code", GiveCode::read),
            entry("penalize", Penalize::read),
            entry("code-remaining", CodeRemaining::read),
            entry("clear-result", ClearResult::read),
            entry("make-final", MakeFinal::read),
            entry("reopen", Reopen::read));

    private Actions() {}

    public static Action read(ActionFields fields) {
        return fields.get("action").choice(READERS).apply(fields);
    }

    public static Set<String> names() {
        return READERS.keySet();
    }
}
