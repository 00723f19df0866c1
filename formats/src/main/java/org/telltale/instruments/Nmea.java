package org.telltale.instruments;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.telltale.devices.Reading;
import org.telltale.telemetry.Rejection;

/** Reads NMEA 0183: the receiver's positions, the wind, and other vessels by AIS. NaN stands for an unknown figure. */
public final class Nmea {
    /** The own ship's AIS repeats her receiver, and serves only while that is silent. */
    private static final long RECEIVER_SILENT_MS = 10_000;

    private static final Pattern UNMEASURED_QUALITY = Pattern.compile("0*[067]?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("[012]\\d[0-5]\\d[0-5]\\d(\\.\\d*)?");

    private final Consumer<Reading> readings;
    private final TrueWind trueWind;
    private final StreamClock clock = new StreamClock();
    private final Ais ais = new Ais();
    private final LeadReceiver receivers = new LeadReceiver();

    /** A type that has come with a checksum is torn when it comes without. */
    private final Set<String> checked = new HashSet<>();

    private final long[] recentSeconds = {-1, -1, -1};
    private long lastFixMs = -RECEIVER_SILENT_MS;
    private String lastFixFrom = "";
    private double lastPlace;
    private boolean datedByRmc;
    private boolean noFix;

    public Nmea(Consumer<Reading> readings) {
        this.readings = readings;
        trueWind = new TrueWind(readings);
    }

    StreamClock clock() {
        return clock;
    }

    public void read(String line, long arrivalMs) {
        clock.arrived(arrivalMs);
        try {
            Sentence sentence = new Sentence(line);
            Long tagTimeMs = sentence.tagTimeMs();
            if (tagTimeMs != null) {
                clock.setDated(tagTimeMs);
            }
            Sentence.require(sentence.hasChecksum() || !checked.contains(sentence.text(0)));
            if (read(sentence) && sentence.hasChecksum() && checked.size() < 100) {
                checked.add(sentence.text(0));
            }
        } catch (Sentence.Spoilt spoilt) {
            readings.accept(new Reading.Rejected(spoilt.reason));
        }
        trueWind.passTo(clock.nowMs());
    }

    /** Hands over the last second's wind, at a pause or at the end. */
    public void flush() {
        trueWind.flush();
    }

    /** Returns whether its type is of any use. */
    private boolean read(Sentence s) {
        switch (s.type()) {
            case "RMC" -> rmc(s);
            case "GGA" ->
                undated(s, 1, 2, !UNMEASURED_QUALITY.matcher(s.text(6)).matches());
            case "GLL" -> undated(s, 5, 1, !s.is(6, "V") && isMeasured(s.text(7)));
            case "ZDA" -> zda(s);
            case "VDM", "VDO" ->
                ais.read(s).ifPresent(report -> vessel(report, s.type().equals("VDO")));
            default -> {
                return WindSentences.read(s, trueWind, clock.nowMs());
            }
        }
        return true;
    }

    /** Not without a fix, by dead reckoning or typed in. */
    private static boolean isMeasured(String mode) {
        return !mode.equals("N") && !mode.equals("E") && !mode.equals("M");
    }

    private void rmc(Sentence s) {
        requireFix(s, 1, s.is(2, "A") && isMeasured(s.text(12)));
        double date = s.number(9);
        double lat = s.degrees(3, "N", "S");
        double lon = s.degrees(5, "E", "W");
        boolean leads = leads(s, 1);
        if (!leads && (datedByRmc || Double.isNaN(date))) {
            return;
        }
        long timeMs = Double.isNaN(date)
                ? timeOfDay(s, 1)
                : clock.setDated(Sentence.dayMs(date / 10_000, date / 100 % 100, date % 100) + s.msOfDay(1));
        datedByRmc |= leads && !Double.isNaN(date);
        trueWind.overGround(timeMs, s.number(7), s.number(8));
        trueWind.variation(s.signed(10, "E", "W"));
        if (leads) {
            fix(s, timeMs, lat, lon);
        }
    }

    private boolean leads(Sentence s, int time) {
        return receivers.leads(s.text(0).substring(0, 2), s.msOfDay(time));
    }

    private void undated(Sentence s, int time, int position, boolean good) {
        requireFix(s, time, good);
        double lat = s.degrees(position, "N", "S");
        double lon = s.degrees(position + 2, "E", "W");
        if (leads(s, time)) {
            fix(s, timeOfDay(s, time), lat, lon);
        }
    }

    private long timeOfDay(Sentence s, int field) {
        return clock.set(StreamClock.onNearestDay(s.msOfDay(field), clock.nowMs()));
    }

    /** A receiver that has lost the sky keeps time, which the wind needs. One that has restarted does not. */
    private void requireFix(Sentence s, int time, boolean good) {
        noFix = !good;
        if (noFix) {
            if (clock.firstMs() != null && TIME_OF_DAY.matcher(s.text(time)).matches()) {
                long timeMs = StreamClock.onNearestDay(s.msOfDay(time), clock.nowMs());
                if (Math.abs(timeMs - clock.nowMs()) < RECEIVER_SILENT_MS) {
                    clock.set(timeMs);
                }
            }
            throw new Sentence.Spoilt(Rejection.VOID);
        }
    }

    private void zda(Sentence s) {
        if (datedByRmc || noFix || s.text(1).isEmpty()) {
            return;
        }
        if (s.text(2).isEmpty()) {
            timeOfDay(s, 1);
        } else {
            clock.setDated(Sentence.dayMs(s.number(2), s.number(3), s.number(4)) + s.msOfDay(1));
        }
    }

    /** Several sentences give each second, metres apart. The first keeps it, and may go on at ten a second. */
    private void fix(Sentence s, long timeMs, double lat, double lon) {
        long second = Math.floorDiv(timeMs, 1000L);
        int slot = Math.floorMod(second, recentSeconds.length);
        if (recentSeconds[slot] != second || (s.text(0).equals(lastFixFrom) && timeMs > lastFixMs)) {
            recentSeconds[slot] = second;
            lastFixMs = timeMs;
            lastFixFrom = s.text(0);
            lastPlace = lat + lon;
            Reading place = Reading.place(timeMs, lat, lon, Reading.OWN);
            trueWind.sighted(place);
            readings.accept(place);
        } else if (s.text(0).equals(lastFixFrom) && timeMs == lastFixMs && lat + lon != lastPlace) {
            // She has moved and the clock has not.
            throw new Sentence.Spoilt(Rejection.NO_TIME);
        }
    }

    private void vessel(Ais.Report report, boolean own) {
        if (Double.isNaN(report.lat() + report.lon())) {
            throw new Sentence.Spoilt(Rejection.VOID);
        }
        long timeMs = report.second() < 60 ? clock.atSecond(report.second()) : clock.nowMs();
        readings.accept(Reading.place(timeMs, report.lat(), report.lon(), report.mmsi()));
        if (own) {
            trueWind.heading(clock.nowMs(), report.headingDeg(), Reading.Datum.NORTH);
            if (Math.abs(timeMs - lastFixMs) >= RECEIVER_SILENT_MS) {
                trueWind.overGround(clock.nowMs(), report.speedKt(), report.courseDeg());
                readings.accept(Reading.place(timeMs, report.lat(), report.lon(), Reading.OWN));
            }
        }
    }
}
