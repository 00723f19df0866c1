package org.telltale.management;

import java.util.List;
import org.telltale.regatta.CodeRule;
import org.telltale.regatta.Codes;
import org.telltale.regatta.Result;
import org.telltale.regatta.SeriesRules;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.Row;

/** The boats that a race committee has yet to account for in one class's race. */
public record Outstanding(RaceStandings standings, SeriesRules rules) {
    /** Those with no finish, and no code from the committee that ends their race. */
    public List<Row> unaccounted() {
        return standings.rows().stream().filter(this::isUnaccounted).toList();
    }

    /** Those who are still racing, or have a penalty and no finish. No result is final with one of them. */
    public List<Row> unscorable() {
        return standings.rows().stream()
                .filter(row -> (row.status() != Row.Status.FINISHED && row.status() != Row.Status.OUT)
                        || (row.entered().code() != null && isUnaccounted(row)))
                .toList();
    }

    /** A boat that nobody tracks counts as DNC until she has a result, and may well be still sailing. */
    public boolean isSettled() {
        return standings.status() != RaceStandings.Status.SCHEDULED
                && unscorable().isEmpty()
                && unaccounted().stream().noneMatch(row -> Codes.DNC.equals(row.code()));
    }

    /** A boat with redress or set points needs no finish. One with only a penalty does. */
    private boolean isUnaccounted(Row row) {
        Result entered = row.entered();
        return row.status() != Row.Status.FINISHED
                && entered.points() == null
                && rules.rule(entered.code()).score() == CodeRule.Score.PLACE;
    }
}
