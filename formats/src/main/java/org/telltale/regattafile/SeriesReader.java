package org.telltale.regattafile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Field;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.CodeRule;
import org.telltale.regatta.CodeRule.Score;
import org.telltale.regatta.Codes;
import org.telltale.regatta.Penalty;
import org.telltale.regatta.SeriesRules;

/** A class's {@code series}: what its sailing instructions choose and change in Appendix A. */
final class SeriesReader {
    private SeriesReader() {}

    static SeriesRules read(Field series) {
        series.only("discards", "nonFinishers", "penaltyRounding", "codes", "pointsForWin", "finishingWindowMinutes");
        SeriesRules usual = SeriesRules.DEFAULT;
        NavigableMap<String, CodeRule> codes = Codes.standard(
                series.get("nonFinishers").or(false, field -> field.choice(Map.of("A5.2", false, "A5.3", true))));
        Map<String, Field> own = series.get("codes").members();
        own.forEach((code, rule) -> codes.put(code, code(rule, codes.get(code))));
        SeriesRules rules = new SeriesRules(
                series.get("discards").or(usual.discards(), SeriesReader::discards),
                codes,
                series.get("penaltyRounding")
                        .or(usual.penaltyDecimals(), field -> field.choice(Map.of("tenth", 1, "whole", 0))),
                series.get("pointsForWin").or(usual.pointsForWin(), field -> field.decimal(0, 2)),
                minutes(series.get("finishingWindowMinutes")));
        own.forEach((code, rule) -> requireAnEnd(rules, code, rule));
        return rules;
    }

    static @Nullable Duration minutes(Field field) {
        return field.orNull(minutes -> Duration.ofSeconds(Math.round(minutes.number(1, 525_600) * 60)));
    }

    private static SeriesRules.Discards discards(Field field) {
        if (field.node().isObject()) {
            return new SeriesRules.Discards.OneInEvery(
                    field.only("oneInEvery").get("oneInEvery").whole(1, 1000));
        }
        boolean table = field.node().isArray() && !field.node().isEmpty();
        return new SeriesRules.Discards.Table(
                table ? field.list(count -> count.whole(0, 1000)) : List.of(field.whole(0, 1000)));
    }

    /** What is not given is as in the standard code of that name, or else follows from the score. */
    private static CodeRule code(Field code, @Nullable CodeRule standard) {
        code.only(
                "score",
                "plus",
                "like",
                "penaltyPercent",
                "penaltyPoints",
                "penaltySeconds",
                "penaltyTimePercent",
                "leastPenalty",
                "percentOf",
                "discardable",
                "came",
                "started",
                "finished",
                "keepsPlace");
        Penalty given = ResultReader.penalty(code);
        Score score = !code.get("like").isAbsent()
                ? Score.LIKE
                : !code.get("score").isAbsent()
                        ? code.get("score").choice(Score.class)
                        : !given.isNone()
                                ? Score.PLACE
                                : standard != null
                                        ? standard.score()
                                        : code.get("score").choice(Score.class);
        boolean asStandard = standard != null && standard.score() == score;
        CodeRule fresh = CodeRule.of(score, BigDecimal.ZERO, Penalty.NONE);
        CodeRule scoring = asStandard ? requireNonNull(standard) : fresh;
        CodeRule flags = requireNonNullElse(standard, fresh);
        Penalty figures = given.or(scoring.penalty());
        boolean counts = EnumSet.of(Score.ENTRIES, Score.CAME, Score.STARTERS, Score.FINISHERS, Score.LAST_FINISHER)
                .contains(score);
        if (score == Score.FIXED && code.get("plus").isAbsent()) {
            throw code.get("plus").fault("is missing: it holds the fixed points");
        }
        return new CodeRule(
                score,
                code.get("plus").or(counts ? BigDecimal.ONE : BigDecimal.ZERO, plus -> plus.decimal(0, 100_000)),
                code.get("like").or(Codes.DNF, Field::id),
                new Penalty(
                        figures.percent(),
                        figures.points(),
                        figures.seconds(),
                        figures.timePercent(),
                        code.get("leastPenalty").orNull(least -> least.decimal(0, 1000)),
                        code.get("percentOf").or(false, of -> of.choice(Map.of("dnf", false, "entries", true))),
                        false),
                code.get("discardable").or(flags.discardable(), Field::flag),
                code.get("came").or(flags.came(), Field::flag),
                code.get("started").or(flags.started(), Field::flag),
                code.get("finished").or(flags.finished(), Field::flag),
                code.get("keepsPlace").or(scoring.keepsPlace(), Field::flag),
                !code.get("finished").or(true, Field::flag));
    }

    /** Every chain of codes must end, and the DNF score, on which others fall back, must stand by itself. */
    private static void requireAnEnd(SeriesRules rules, String code, Field field) {
        Set<String> seen = new HashSet<>();
        String next = code;
        while (rules.rule(next).score() == Score.LIKE) {
            String like = rules.rule(next).like();
            next = rules.spelling(like)
                    .orElseThrow(() -> field.fault("scores like " + BadInput.quote(like) + ", which is not a code"));
            if (!seen.add(next)) {
                throw field.fault("scores like a code that leads back to itself");
            }
        }
        if (code.equalsIgnoreCase(Codes.DNF)
                && !EnumSet.of(Score.ENTRIES, Score.CAME, Score.STARTERS, Score.FINISHERS, Score.FIXED)
                        .contains(rules.rule(next).score())) {
            throw field.fault("must score by entries, came, starters, finishers or fixed");
        }
    }
}
