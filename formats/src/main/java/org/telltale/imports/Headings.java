package org.telltale.imports;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.telltale.notation.Table;
import org.telltale.notation.Table.Column;

/** The columns of entry lists and finish sheets, under the names that clubs give them. */
final class Headings {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("^(\\d+)[.,]0+$");

    static final Column SAIL = new Column(
            "Sail No",
            "sail",
            "sailnumber",
            "sailnum",
            "sailnr",
            "segelnummer",
            "парус",
            "номерпаруса",
            "напарусе",
            "вітрило");
    static final Column BOAT =
            new Column("Boat", "boatname", "yacht", "yachtname", "boot", "яхта", "название", "назва");
    static final Column CLASS = new Column("Class", "classes", "klasse", "класс", "клас");
    static final Column FINISH = new Column("Finish", "finishtime", "finished", "finishedat", "ziel", "финиш", "фініш");
    static final Column ELAPSED = new Column("Elapsed", "elapsedtime", "elapsedseconds", "et");
    static final Column PLACE = new Column("Place", "position", "pos", "platz", "место", "місце");
    static final Column ID = new Column("Id", "boatid");
    static final Column NAME = new Column("Name");
    static final Column HELM = new Column("Helm", "helmname", "helmsman", "skipper", "sailor", "рулевой", "капитан");
    static final Column FLEET = new Column("Fleet", "division", "group", "группа", "дивизион");
    static final Column RACE = new Column("Race", "raceno", "racenumber", "raceid", "гонка");
    static final Column DATE = new Column("Date", "racedate", "datum", "дата");
    static final Column START = new Column("Start", "starttime", "старт");
    static final Column CODE = new Column("Code", "scoringcode", "код");
    static final Column POINTS = new Column("Points");
    static final Column FURTHER_PENALTIES = new Column("Further penalties");
    static final Column COURSE = new Column("Course", "coursetype");
    static final Column STATUS = new Column("Status");
    static final Column DISTANCE = new Column("Distance", "distancenm", "дистанция");
    static final Column CERTIFICATE = new Column("RefNo", "orcrefno", "orcref", "referenceno");

    /** By the field of a result. */
    static final Map<String, Column> PENALTIES = new TreeMap<>(Map.of(
            "penaltyPercent",
            new Column("Penalty percent"),
            "penaltyPoints",
            new Column("Penalty points"),
            "penaltySeconds",
            new Column("Penalty seconds"),
            "penaltyTimePercent",
            new Column("Penalty time percent")));

    /** A rating's column, its path among a boat's ratings, and the method that it suggests. */
    record Rating(Column column, String path, String method) {}

    static final List<Rating> RATINGS = List.of(
            new Rating(new Column("TCC", "tot", "tcf", "irc", "irctcc", "lys", "tmf"), "tot", "tot"),
            new Rating(new Column("ECHO"), "echo", "tot,rating=echo"),
            new Rating(new Column("ToD"), "tod", "tod"),
            new Rating(new Column("PY", "pn", "portsmouth", "portsmouthnumber", "pynumber"), "py", "py"),
            new Rating(new Column("PHRF", "phrfrating"), "phrf", "phrf-tot"),
            new Rating(new Column("PLT"), "plt", "performance-line"),
            new Rating(new Column("PLD"), "pld", "performance-line"),
            new Rating(new Column("IOR", "iorrating"), "ior.ratingFt", "ior-tot"),
            new Rating(new Column("IOR A"), "ior.a", "ior-totd"),
            new Rating(new Column("IOR B"), "ior.b", "ior-totd"),
            new Rating(new Column("NPV", "нпв"), "npv.ratingM", "npv"),
            new Rating(new Column("NPV built"), "npv.built", "npv"),
            new Rating(new Column("RPO GPH", "rpo", "рпо"), "rpo.gph", "rpo"));

    /** A column that does not say what kind of rating it holds. */
    static final Column ANY_RATING = new Column("Rating", "handicap", "hcap");

    /** What a results table adds. These are worked out again, so they are passed over without a word. */
    private static final List<Column> WORKED_OUT = Stream.of(
                    "Corrected",
                    "Corrected seconds",
                    "Implied wind kt",
                    "Speed ratio",
                    "Allowance",
                    "Discarded",
                    "Series rank",
                    "Series total",
                    "Series net")
            .map(Column::new)
            .toList();

    static final List<Column> RESULTS = List.of(FINISH, ELAPSED, PLACE, CODE);

    static final Table TABLE = new Table(
            List.of(),
            Stream.of(
                            List.of(
                                    SAIL,
                                    BOAT,
                                    CLASS,
                                    FINISH,
                                    ELAPSED,
                                    PLACE,
                                    ID,
                                    NAME,
                                    HELM,
                                    FLEET,
                                    RACE,
                                    DATE,
                                    START,
                                    CODE,
                                    POINTS,
                                    FURTHER_PENALTIES,
                                    COURSE,
                                    STATUS,
                                    DISTANCE,
                                    CERTIFICATE,
                                    ANY_RATING),
                            RATINGS.stream().map(Rating::column).toList(),
                            List.copyOf(PENALTIES.values()),
                            WORKED_OUT)
                    .flatMap(List::stream)
                    .toList());

    private Headings() {}

    /** Sailors who share club boats go by their own names. */
    static String name(Table.Cells row) {
        return Stream.of(BOAT, NAME, HELM)
                .map(row::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A program that takes the column for numbers saves 101 as 101.0, which is not the boat 1010. */
    static String sail(Table.Cells row) {
        return WHOLE_NUMBER.matcher(row.text(SAIL)).replaceFirst("$1");
    }
}
