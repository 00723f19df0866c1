package org.telltale.alerts;

import java.util.ArrayList;
import java.util.List;

/** When one rule's alert was raised and cleared. Each moment is judged once, and again only if a late reading has changed it. */
final class AlertHistory {
    private final Rule rule;
    private final long gunMs;

    /** The alert is raised at the first, cleared at the second, and so on. */
    private final List<Long> switchedMs = new ArrayList<>();

    private long fromMs = Long.MIN_VALUE;
    private long nextMs;

    /** An end of {@link Long#MAX_VALUE} is still to come. */
    record Spell(long onMs, long offMs) {}

    AlertHistory(Rule rule, long gunMs) {
        this.rule = rule;
        this.gunMs = gunMs;
    }

    Rule rule() {
        return rule;
    }

    private long stepFrom(long timeMs) {
        return timeMs + Math.floorMod(gunMs - timeMs, rule.stepMs());
    }

    void changedFrom(long timeMs) {
        if (timeMs < nextMs) {
            nextMs = stepFrom(Math.max(fromMs, timeMs));
            switchedMs.removeIf(switched -> switched >= timeMs);
        }
    }

    /** Within a phase of the race, as far as that has got by a moment. The end of the phase clears the alert. */
    List<Spell> spells(long beginMs, long endMs, long momentMs) {
        if (beginMs != fromMs) {
            fromMs = beginMs;
            nextMs = stepFrom(beginMs);
            switchedMs.clear();
        }
        long untilMs = Math.min(endMs - 1, momentMs);
        for (; nextMs <= untilMs; nextMs += rule.stepMs()) {
            if (rule.at(nextMs) == (switchedMs.size() % 2 == 0 ? Rule.Verdict.RAISE : Rule.Verdict.CLEAR)) {
                switchedMs.add(nextMs);
            }
        }
        List<Spell> spells = new ArrayList<>();
        for (int on = 0; on < switchedMs.size() && switchedMs.get(on) <= untilMs; on += 2) {
            long offMs = Math.min(endMs, on + 1 < switchedMs.size() ? switchedMs.get(on + 1) : Long.MAX_VALUE);
            spells.add(new Spell(switchedMs.get(on), offMs <= momentMs ? offMs : Long.MAX_VALUE));
        }
        return spells;
    }
}
