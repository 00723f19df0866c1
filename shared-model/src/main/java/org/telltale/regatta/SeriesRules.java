package org.telltale.regatta;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * RRS Appendix A, as the sailing instructions have it.
 *
 * @param codes by name in any letter case
 * @param penaltyDecimals 1, or 0 as before 2025
 * @param finishingWindow how long after the first finisher the others may finish
 */
public record SeriesRules(
        Discards discards,
        NavigableMap<String, CodeRule> codes,
        int penaltyDecimals,
        BigDecimal pointsForWin,
        @Nullable Duration finishingWindow) {
    public static final SeriesRules DEFAULT =
            new SeriesRules(new Discards.Table(List.of(1)), Codes.standard(false), 1, BigDecimal.ONE, null);

    public sealed interface Discards {
        int after(int races);

        /** The nth is for n races completed, and the last holds from there on. */
        record Table(List<Integer> discards) implements Discards {
            @Override
            public int after(int races) {
                return races == 0 ? 0 : discards.get(Math.min(races, discards.size()) - 1);
            }
        }

        record OneInEvery(int races) implements Discards {
            @Override
            public int after(int completed) {
                return completed / races;
            }
        }
    }

    /** A code as these rules spell it, if they have it. */
    public Optional<String> spelling(String code) {
        String name = codes.containsKey(code) ? code : Codes.OLD.get(code.toUpperCase(Locale.ROOT));
        return Optional.ofNullable(name).map(codes::ceilingKey);
    }

    /** A code that these rules do not have is refused at the edge. Should one get through, it scores as DNF. */
    public CodeRule rule(@Nullable String code) {
        return code == null
                ? CodeRule.NONE
                : requireNonNull(codes.get(spelling(code).orElse(Codes.DNF)));
    }

    /** RRS 90.3(a): to finish is a fact on the water, which a disqualification or a retirement afterwards does not undo. */
    public boolean leavesFinish(@Nullable String code) {
        return code == null
                || rule(code).keepsPlace()
                || (rule(code).started() && !Codes.voidsFinish(spelling(code).orElse(Codes.DNF)));
    }

    /** The one that goes with her code. */
    public Penalty penalty(Result result) {
        return penalty(result.code(), result.penalty());
    }

    /** A stated penalty takes the place of the usual one (RRS 44.3(c)), but not of the Z flag's, which RRS 30.2 sets. */
    public Penalty penalty(@Nullable String code, Penalty entered) {
        Penalty usual = rule(code).penalty();
        return Codes.ZFP.equalsIgnoreCase(code) ? entered.beside(usual) : entered.or(usual);
    }

    /** All that she has: her code's, and then the further ones. */
    public List<Penalty> penalties(Result result) {
        return penalties(result.code(), result);
    }

    /** The same if she is scored under another code. */
    public List<Penalty> penalties(@Nullable String code, Result result) {
        Penalty first = penalty(code, result.penalty());
        return result.penalties().isEmpty()
                ? List.of(first)
                : Stream.concat(
                                Stream.of(first),
                                result.penalties().stream().map(further -> penalty(further.code(), further.penalty())))
                        .toList();
    }

    /** The races whose mean she is given, if her score is one. */
    public Result.@Nullable Redress redress(Result result) {
        if (result.points() != null || result.redress() != null) {
            return result.redress();
        }
        return switch (rule(result.code()).score()) {
            case ALL_RACES -> Result.Redress.ALL_RACES;
            case EARLIER_RACES -> Result.Redress.EARLIER_RACES;
            default -> null;
        };
    }
}
