package org.telltale.committee.courses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.legs.Survey;
import org.telltale.regatta.Position;

/** On WGS 84, a degree of latitude is 110,574 m at the equator and 111,412 m at 60°. One of longitude is 111,319 m and 55,800 m. */
class TemplateTest {
    @Test
    void aMarkAMileAwayLiesWithinAMetreOfWhereTheEllipsoidPutsIt() {
        assertThat(Survey.ahead(new Position(0, 0), 180, 1).lat()).isCloseTo(-1852.0 / 110_574, within(9e-6));
        assertThat(Survey.ahead(new Position(60, 24), 0, 1).lat()).isCloseTo(60 + 1852.0 / 111_412, within(9e-6));
        assertThat(Survey.ahead(new Position(60, 24), 270, 1).lon()).isCloseTo(24 - 1852.0 / 55_800, within(18e-6));
    }

    @Test
    void aMarkFarAwayDueEastKeepsItsLatitude() {
        assertThat(Survey.ahead(new Position(60, 24), 90, 300).lat()).isCloseTo(60, within(1e-6));
    }

    @Test
    void aMarkMayLieAcrossTheDateLine() {
        assertThat(Survey.ahead(new Position(0, 179.99), 90, 2226.39 / 1852).lon())
                .isCloseTo(-179.99, within(9e-6));
    }

    /** In whole metres east and north of the committee boat. */
    private static List<String> metres(Template template, double bearingDeg) {
        return template.marks(new Position(0, 0), bearingDeg, 1, 200).entrySet().stream()
                .map(mark -> mark.getKey() + " " + Math.round(mark.getValue().lon() * 111_319) + " "
                        + Math.round(mark.getValue().lat() * 110_574))
                .toList();
    }

    @Test
    void inANortherlyThePinIsWestOfTheCommitteeBoatAndTheBeatBeginsAtTheLinesMiddle() {
        assertThat(metres(Template.GATE, 0))
                .containsExactly(
                        "committee 0 0",
                        "pin -200 0",
                        "windward -100 1852",
                        "offset -200 1837",
                        "gate-left -140 100",
                        "gate-right -60 100");
    }

    @Test
    void inAnEasterlyThePinIsNorthOfItAndATriangleHasARightAngleAtItsWingMark() {
        // The wing mark is half of 1852 + 150 m from the leeward mark, both along the wind and across it.
        assertThat(metres(Template.TRIANGLE, 90))
                .containsExactly(
                        "committee 0 0", "pin 0 200", "windward 1852 100", "wing 851 1101", "leeward -150 100");
    }

    private static List<String> route(Template template, int laps) {
        return OrderMarks.waypoints(template.waypoints(laps)).stream()
                .map(waypoint ->
                        String.join(" ", waypoint.marks()) + (waypoint.side() == null ? "" : " " + waypoint.side()))
                .toList();
    }

    @Test
    void marksAreLeftToPortAGateHasNoSideAndTheLastLapRunsToTheFinish() {
        assertThat(route(Template.GATE, 2))
                .containsExactly(
                        "committee pin",
                        "windward PORT",
                        "offset PORT",
                        "gate-left gate-right",
                        "windward PORT",
                        "offset PORT",
                        "committee pin");
        assertThat(route(Template.PLAIN, 1)).containsExactly("committee pin", "windward PORT", "committee pin");
    }
}
