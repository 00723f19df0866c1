package org.telltale.pcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.telltale.regatta.CourseType;
import org.telltale.regatta.Leg;
import org.telltale.regatta.Ratings;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;

/** The time allowances on an ORC certificate, in seconds per nautical mile at each of its wind speeds. */
public final class Certificate {
    private static final String TABLE = "orc.Allowances.";
    private static final int[] TABLE_ANGLES = {52, 60, 75, 90, 110, 120, 135, 150};

    private final Ratings ratings;
    private final double[] windsKt;
    private final Map<String, PerformanceCurve> rowCurves = new HashMap<>();
    private final List<Polar> polars = new ArrayList<>();

    /** A boat with no table, or with wind speeds that make no sense, is {@link Unscorable}. */
    public Certificate(Ratings ratings) {
        this.ratings = ratings;
        if (!ratings.has(TABLE + "WindSpeeds")) {
            throw new Unscorable(Phrase.of("no ORC certificate in ratings.orc"));
        }
        windsKt = ratings.row(TABLE + "WindSpeeds").stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        boolean rising = windsKt.length >= 2 && windsKt[0] >= 1 && windsKt[windsKt.length - 1] <= 100;
        for (int i = 1; i < windsKt.length; i++) {
            rising &= windsKt[i] > windsKt[i - 1];
        }
        if (!rising) {
            throw new Unscorable(Phrase.of("ratings.{0}WindSpeeds must be two or more rising speeds in knots", TABLE));
        }
    }

    /** The curve of a ready-made course. */
    public PerformanceCurve curve(CourseType type) {
        return curve(type.row());
    }

    /** The curve of one row, such as {@code Beat}. */
    public PerformanceCurve curve(String row) {
        return rowCurves.computeIfAbsent(row, name -> new PerformanceCurve(windsKt, allowances(name)));
    }

    public List<Double> windsKt() {
        return Arrays.stream(windsKt).boxed().toList();
    }

    /** The curve of a constructed course: the mean of its legs' allowances, weighted by distance. */
    public PerformanceCurve curve(List<Leg> legs) {
        double[] mean = new double[windsKt.length];
        double totalNm = legs.stream().mapToDouble(Leg::distanceNm).sum();
        for (int number = 1; number <= legs.size(); number++) {
            Leg leg = legs.get(number - 1);
            for (int i = 0; i < mean.length; i++) {
                double allowance = Current.allowance(polar(i), leg);
                if (Double.isInfinite(allowance)) {
                    throw new Unscorable(Phrase.of(
                            "she cannot stem the {0} kt current on leg {1} in {2} kt of wind",
                            String.format(Locale.ROOT, "%.1f", leg.currentKt()),
                            number,
                            String.format(Locale.ROOT, "%.0f", windsKt[i])));
                }
                mean[i] += allowance * leg.distanceNm() / totalNm;
            }
        }
        return new PerformanceCurve(windsKt, mean);
    }

    /** This certificate. It is {@link Unscorable} if the table lacks what a constructed course needs. */
    public Certificate withPolars() {
        polar(0);
        return this;
    }

    /** Her polar in one column of the table. */
    Polar polar(int column) {
        if (polars.isEmpty()) {
            double[] beat = allowances("Beat");
            double[] run = allowances("Run");
            double[] beatAngle = row("BeatAngle", 20, 75);
            double[] gybeAngle = row("GybeAngle", 100, 180);
            Map<Integer, double[]> reaches = new TreeMap<>();
            for (int angle : TABLE_ANGLES) {
                reaches.put(angle, allowances("R" + angle));
            }
            for (int i = 0; i < windsKt.length; i++) {
                Map<Integer, Double> reach = new TreeMap<>();
                for (var row : reaches.entrySet()) {
                    reach.put(row.getKey(), row.getValue()[i]);
                }
                polars.add(new Polar(beatAngle[i], beat[i], reach, gybeAngle[i], run[i]));
            }
        }
        return polars.get(column);
    }

    /** The bounds are 60 kt and 0.2 kt: wide enough for any boat, and they catch knots typed for seconds. */
    private double[] allowances(String name) {
        return row(name, 60, 18_000);
    }

    private double[] row(String name, int least, int most) {
        List<Double> row = ratings.row(TABLE + name);
        String path = "ratings." + TABLE + name;
        if (row.size() != windsKt.length) {
            throw new Unscorable(Phrase.of("{0} has {1} values for {2} wind speeds", path, row.size(), windsKt.length));
        }
        double[] values = new double[row.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = row.get(i);
            if (values[i] < least || values[i] > most) {
                throw new Unscorable(
                        Phrase.of("{0} is {1}, not between {2} and {3}", path + "[" + i + "]", values[i], least, most));
            }
        }
        return values;
    }
}
