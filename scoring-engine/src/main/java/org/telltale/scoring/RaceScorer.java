package org.telltale.scoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.alerts.Anemometers;
import org.telltale.alerts.Outlook;
import org.telltale.alerts.Situation;
import org.telltale.alerts.Watch;
import org.telltale.legs.LegTimes;
import org.telltale.legs.SailedCourse;
import org.telltale.legs.Survey;
import org.telltale.passings.Follower;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.WindSensor;
import org.telltale.scoring.analysis.Adviser;
import org.telltale.scoring.race.AlertSpans;
import org.telltale.scoring.race.ClassRace;
import org.telltale.scoring.race.Competitor;
import org.telltale.scoring.race.Fleet;
import org.telltale.scoring.race.LegByLeg;
import org.telltale.scoring.race.Plotter;
import org.telltale.scoring.race.PositionPrivacy;
import org.telltale.standings.Alert;
import org.telltale.standings.Chart;
import org.telltale.standings.RaceAdvice;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.Row;
import org.telltale.standings.Split;
import org.telltale.standings.Story;
import org.telltale.tracks.Logbook;

/** Scores one class's race at any moment, and remembers what later fixes cannot change. */
final class RaceScorer {
    private static final long SHORTEST_CHAPTER_MS = 15_000;
    private static final int MOST_CHAPTERS = 60;

    private final ClassRace heat;
    private final Logbook logbook;
    private final Fleet fleet;
    private final Survey survey;
    private final Set<String> sensors;
    private final LegByLeg.Memory legs = new LegByLeg.Memory();

    /** By the time of a silent tracker's last fix. */
    private final NavigableMap<Long, Scorecard> earlier = new TreeMap<>();

    private final NavigableMap<Long, Map<String, Split>> chapters = new TreeMap<>();

    private final Optional<Watch> watch;

    /** By whether every result counts, since a delayed board asks both ways in turn. */
    private final Map<Boolean, Settled> settled = new HashMap<>();

    /** What its last scoring found, while it is under way. */
    private @Nullable Afloat afloat;

    private long scoredMs = Long.MIN_VALUE;
    private boolean moved;

    private record Afloat(Set<String> movedOn, @Nullable Double distanceNm) {}

    private record Settled(long sinceMs, long untilMs, Set<String> movedOn, ScoredRace race) {}

    RaceScorer(ClassRace heat, Logbook logbook, @Nullable RaceScorer before) {
        this.heat = heat;
        this.logbook = logbook;
        sensors = heat.sensors().stream().map(WindSensor::id).collect(Collectors.toSet());
        fleet = new Fleet(heat, logbook, before == null ? null : before.fleet);
        survey = new Survey(heat.race().course(), heat.ruling().legs(), fleet.route(), logbook, heat.sensors());
        watch = Optional.ofNullable(heat.start()).map(start -> watch(start.toEpochMilli(), before));
    }

    private Watch watch(long gunMs, @Nullable RaceScorer before) {
        Optional<Outlook> outlook = Optional.ofNullable(heat.race().timeLimit())
                .filter(limit -> fleet.route().size() > 0)
                .map(limit -> new Outlook(gunMs, limit, timeMs -> cardAt(timeMs).elapsedSeconds()));
        if (before != null) {
            outlook.ifPresent(now -> before.watch
                    .flatMap(old -> old.situation().outlook())
                    .ifPresent(old -> now.rememberUntil(old, heat.differsFromMs(before.heat))));
        }
        long decidedMs = Math.min(
                gunMs,
                requireNonNullElse(heat.ruling().watchedFrom(), Instant.EPOCH).toEpochMilli());
        return new Watch(new Situation(
                Math.max(decidedMs, gunMs - heat.limits().beforeStart().toMillis()),
                gunMs,
                heat.limits(),
                new Anemometers(logbook, heat.sensors()),
                heat.race().conduct().offshore(),
                heat.scoring() instanceof Scoring.Scratch,
                timeMs -> heat.axisDeg(fleet.route(), timeMs),
                outlook));
    }

    List<Alert> alerts(Watch.Span span, long timeMs) {
        return watch.map(lookout ->
                        lookout.alerts(heat.race().id(), heat.raceClass().id(), span, timeMs))
                .orElse(List.of());
    }

    /** When its watch begins, if that is not over. */
    long watchedFromMs(Watch.Span span, long timeMs) {
        return watch.filter(lookout -> timeMs <= span.endedMs())
                .map(Watch::beginsMs)
                .orElse(Long.MAX_VALUE);
    }

    RaceAdvice advise(Moment moment, Set<String> movedOn) {
        Fleet.Muster muster = fleet.muster(moment, movedOn);
        return new Adviser(heat, logbook, fleet.route(), watch.map(Watch::situation))
                .advise(
                        muster,
                        card(muster, moment),
                        course(muster, latestMs(muster, moment.timeMs())),
                        moment.timeMs());
    }

    ClassRace heat() {
        return heat;
    }

    @Nullable
    Instant lastResultTime() {
        return fleet.lastResultTime();
    }

    void changedFrom(String id, long timeMs) {
        if (!fleet.changedFrom(id, timeMs) && !sensors.contains(id)) {
            return;
        }
        moved = true;
        watch.ifPresent(lookout -> lookout.changedFrom(timeMs));
        earlier.tailMap(timeMs, true).clear();
        chapters.tailMap(timeMs, true).clear();
        settled.values().removeIf(known -> timeMs <= known.untilMs);
    }

    /** @param movedOn the boats that have completed a leg of the class's next race */
    ScoredRace score(Moment moment, Set<String> movedOn) {
        Settled known = settled.get(moment.everyResult());
        if (known != null && moment.timeMs() >= known.sinceMs && movedOn.equals(known.movedOn)) {
            return known.race;
        }
        Fleet.Muster muster = fleet.muster(moment, movedOn);
        long latestMs = latestMs(muster, moment.timeMs());
        Scorecard card = card(muster, moment);
        RaceStandings standings = card.standings(legs);
        ScoredRace race = new ScoredRace(
                standings,
                new Plotter(heat, fleet.route(), logbook)
                        .chart(muster.boats(), standings.distanceNm(), latestMs, card.advantage()),
                AlertSpans.of(heat, muster, standings.legs()));
        if (moment.timeMs() >= scoredMs) {
            scoredMs = moment.timeMs();
            afloat = muster.status() == RaceStandings.Status.FINISHED
                    ? null
                    : new Afloat(movedOn, standings.distanceNm());
        }
        // An entered finish after the next race's start keeps her track, and the wind, in play until then.
        long untilMs = Math.max(muster.untilMs(), latestMs + Follower.LEAD_MS);
        if (muster.status() == RaceStandings.Status.FINISHED
                && muster.everyResultCounts()
                && moment.timeMs() >= Math.min(untilMs, logbook.latestMs())) {
            settled.put(moment.everyResult(), new Settled(moment.timeMs(), untilMs, movedOn, race));
        }
        return race;
    }

    /** Where the boats are, if the race is under way and a fix has come since the last call. It costs a fraction of scoring. */
    Optional<Map<String, Chart.Sighting>> newSightings(Moment moment) {
        Instant start = heat.start();
        if (afloat == null || !moved || start == null || moment.timeMs() < start.toEpochMilli() - Follower.LEAD_MS) {
            return Optional.empty();
        }
        moved = false;
        Fleet.Muster muster = fleet.muster(moment, afloat.movedOn);
        return Optional.of(new Plotter(heat, fleet.route(), logbook)
                .sightings(muster.boats(), afloat.distanceNm, latestMs(muster, moment.timeMs())));
    }

    /** Without the boats that, as it turned out later, may have been on their way home. */
    ScoredRace inHindsight(ScoredRace then) {
        Instant start = heat.start();
        Chart chart = then.chart();
        if (start == null || chart.boats().isEmpty()) {
            return then;
        }
        Map<String, Chart.Sighting> shown = new LinkedHashMap<>(chart.boats());
        for (Competitor boat :
                fleet.muster(new Moment(logbook.latestMs(), true), Set.of()).boats()) {
            if (!boat.isOnTheWater() && boat.elapsedSeconds() == null) {
                shown.computeIfPresent(
                        boat.id(),
                        (id, seen) -> seen.time().isAfter(PositionPrivacy.lastKnownRacing(boat, start)) ? null : seen);
            }
        }
        return new ScoredRace(then.standings(), chart.withBoats(shown), then.span());
    }

    /** The moments stay the same as the race goes on, and every other one is dropped when there are too many. */
    Story story(Moment moment, Set<String> movedOn) {
        Fleet.Muster muster = fleet.muster(moment, movedOn);
        NavigableMap<Long, Map<String, Split>> story = new TreeMap<>();
        Instant start = heat.start();
        if (start != null && muster.status() != RaceStandings.Status.SCHEDULED) {
            long latestMs = latestMs(muster, moment.timeMs());
            long stepMs = SHORTEST_CHAPTER_MS;
            while (start.toEpochMilli() + stepMs * MOST_CHAPTERS < latestMs) {
                stepMs *= 2;
            }
            for (long timeMs = start.toEpochMilli() + stepMs; timeMs < latestMs; timeMs += stepMs) {
                story.put(
                        timeMs,
                        chapters.computeIfAbsent(timeMs, then -> cardAt(then).splits()));
            }
            story.put(latestMs, card(muster, moment).splits());
        }
        return new Story(story);
    }

    /** The workings behind {@link #score}. */
    Scorecard card(Moment moment, Set<String> movedOn) {
        return card(fleet.muster(moment, movedOn), moment);
    }

    private Scorecard card(Fleet.Muster muster, Moment moment) {
        return new Scorecard(
                heat,
                muster,
                course(muster, latestMs(muster, moment.timeMs())),
                logbook,
                moment.timeMs(),
                lastProjections(muster));
    }

    private Map<String, Split> lastProjections(Fleet.Muster muster) {
        Map<String, Split> last = new HashMap<>();
        Set<Long> needed = new HashSet<>();
        for (Competitor boat : muster.boats()) {
            if (boat.status() == Row.Status.STALE) {
                // To the next second, so that a fleet which loses its signal at once is scored once.
                long seenMs = -1000
                        * Math.floorDiv(-requireNonNull(boat.lastSeen()).time().toEpochMilli(), 1000);
                needed.add(seenMs);
                last.put(
                        boat.id(), earlier.computeIfAbsent(seenMs, this::cardAt).split(boat.id()));
            }
        }
        earlier.keySet().retainAll(needed);
        return last;
    }

    private Scorecard cardAt(long timeMs) {
        Fleet.Muster then = fleet.muster(new Moment(timeMs, false), Set.of());
        return new Scorecard(heat, then, course(then, latestMs(then, timeMs)), logbook, timeMs, Map.of());
    }

    /** The last moment at which anyone was racing, so that nothing after the race moves its marks or its wind. */
    private long latestMs(Fleet.Muster muster, long timeMs) {
        Instant start = heat.start();
        if (start == null) {
            return timeMs;
        }
        long latestMs = Long.MIN_VALUE;
        for (Competitor boat : muster.boats()) {
            if (boat.elapsedSeconds() != null) {
                latestMs = Math.max(
                        latestMs, start.plusSeconds(boat.elapsedSeconds()).toEpochMilli());
            } else if (boat.status().isProjected()) {
                latestMs = Math.max(
                        latestMs, requireNonNull(boat.lastSeen()).time().toEpochMilli());
            }
        }
        return Math.min(timeMs, Math.max(latestMs, start.toEpochMilli()));
    }

    private SailedCourse course(Fleet.Muster muster, long latestMs) {
        Instant start = heat.start();
        if (start == null) {
            return survey.asLaid(latestMs);
        }
        List<List<LegTimes>> legs = new ArrayList<>();
        for (int leg = 0; leg < fleet.route().size() - 1; leg++) {
            List<LegTimes> boats = new ArrayList<>();
            for (Competitor boat : muster.boats()) {
                Instant began = leg == 0 ? start : boat.passings().get(leg);
                Instant ended = boat.passings().get(leg + 1);
                if (began != null
                        && boat.keepsPlace()
                        && (ended != null || boat.status().isProjected())) {
                    Instant until = ended != null
                            ? ended
                            : requireNonNull(boat.lastSeen()).time();
                    boats.add(new LegTimes(
                            logbook.track(boat.id()),
                            began.toEpochMilli(),
                            Math.min(latestMs, until.toEpochMilli()),
                            ended != null));
                }
            }
            legs.add(boats);
        }
        return survey.measure(legs, start.toEpochMilli(), latestMs);
    }
}
