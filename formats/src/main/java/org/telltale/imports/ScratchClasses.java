package org.telltale.imports;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telltale.regatta.Boat;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Ratings;
import org.telltale.regatta.Regatta;
import org.telltale.words.Phrase;

/** An entry list with no ratings makes classes that race boat for boat. This looks at them again when their first ratings come. */
final class ScratchClasses {
    private static final String SCRATCH = "scratch";

    private ScratchClasses() {}

    static void review(Draft draft) {
        Regatta before = draft.before();
        Set<String> unrated = before.classes().stream()
                .filter(each -> isScratch(each) && !before.entries(each).isEmpty())
                .filter(each -> before.entries(each).stream().noneMatch(ScratchClasses::isRated))
                .map(RaceClass::id)
                .collect(Collectors.toSet());
        if (unrated.isEmpty()) {
            return;
        }
        Regatta after = draft.file().regatta();
        for (RaceClass raceClass : after.classes()) {
            List<Boat> boats = after.entries(raceClass);
            if (!unrated.contains(raceClass.id())
                    || !isScratch(raceClass)
                    || boats.stream().noneMatch(ScratchClasses::isRated)) {
                continue;
            }
            boolean isFinal = after.races().stream()
                    .anyMatch(race -> race.conduct().ruling(raceClass).finalAt() != null);
            // A one-design class may hold certificates too, so it takes the class's name, or no other use for them.
            boolean racesOnOrc = isCalledOrc(raceClass)
                    ? boats.stream().anyMatch(ScratchClasses::hasCertificate)
                    : boats.stream().allMatch(ScratchClasses::hasCertificate)
                            && after.classes().stream().allMatch(each -> isScratch(each) && !isCalledOrc(each));
            if (racesOnOrc && !isFinal) {
                draft.scoreBy(raceClass.id(), "pcs");
                draft.warn(Phrase.of(
                        "The class {0} is now scored on its ORC certificates, by performance curve.",
                        raceClass.name()));
            } else {
                draft.warn(Phrase.of(
                        "The class {0} still races with no handicap, although its boats now have ratings.",
                        raceClass.name()));
            }
        }
    }

    private static boolean isScratch(RaceClass raceClass) {
        return raceClass.scoring().method().equals(SCRATCH);
    }

    private static boolean isCalledOrc(RaceClass raceClass) {
        return Stream.of(raceClass.id(), raceClass.name())
                .anyMatch(name -> name.matches("(?is)(.*\\P{L})?ORC[ic]?(\\P{L}.*)?"));
    }

    private static boolean isRated(Boat boat) {
        Ratings ratings = boat.ratings();
        return !ratings.numbers().isEmpty() || !ratings.rows().isEmpty();
    }

    private static boolean hasCertificate(Boat boat) {
        return boat.ratings().has("orc.Allowances.WindSpeeds");
    }
}
