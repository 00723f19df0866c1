package org.telltale.measurement;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.telltale.measured.Calculation;
import org.telltale.measured.Measurements;
import org.telltale.measured.RatingSystem;

/** A boat for each rule, with changes such as {@code BD=0.3 AGO=}. A semicolon stands for a space. */
final class SampleBoats {
    private SampleBoats() {}

    static Calculation rate(RatingSystem system, String changes) {
        Map<String, String> written = pairs(unchanged(system) + " " + changes);
        written.values().removeIf(String::isEmpty);
        return Measurer.rate(new Measurements(system, "Sample", written), null);
    }

    private static String unchanged(RatingSystem system) {
        return switch (system) {
            case NPV -> """
                    rig=sloop keel=fixed built=2001 raceYear=2026 LOA=9.6 FGO=0.75 AGO=0.65 BMAX=3.1 BWL=2.5 FD=1.3
                    CMD=1.42 MD=1.31 OMD=1.08 DMT=2.7 FDMS=0.94 FFDM=1.08 FMDM=0.96 W4=45 WD=10.4 PLM=2000 GSA=50
                    RSA=10000 PD4=210 P=11.2 E=3.8 HB=0.14 MGT=0.8 MGU=1.4 MGM=2.4 MGL=3.2 BD=0.15 J=3.6 IG=12
                    ISP=12.1 JL=11.9 LPG=5.1 JGT=0.62 JGU=1.25 JGM=2.5 JGL=3.8""";
            case RPO -> """
                    DSPL=3400 keel=fixed engine=inboard installation=strut propeller=folding sailsYear=2011 LOA=9.6
                    FGO=0.75 AGO=0.65 BMAX=3.1 TWLport=0.3 TWLstarboard=0.3 P=11.2 E=3.8 HB=0.14 MGU=1.4 MGM=2.4
                    JL=11.9 LPG=5.1 SL=12 SMG=6.5 SF=6.2 RM=77.6""";
            case ORC -> """
                    year=2022 seriesYear=2020 LOA=13.395 CDL=11.359 MB=4.26 DSPM=9498 LSM0=12.051 LPS=118
                    crewMaximum=851 P=17.25 E=6.2 BAS=1.81 BD=0.275 IG=17.795 J=5.76 ISP=19.645 TPS=7.35
                    mainsail.MHB=0.58 mainsail.MUW=1.44 mainsail.MTW=2.36 mainsail.MHW=3.91 mainsail.MQW=5.14
                    headsails[0].HLU=18.06 headsails[0].HLP=6.07 headsails[0].HQW=4.54 headsails[0].HHW=3.13
                    headsails[0].HTW=1.72 headsails[0].HUW=0.93 headsails[0].HHB=0.13 asymmetrics[0].SLU=21.86
                    asymmetrics[0].SLE=19.09 asymmetrics[0].SHW=11.43 asymmetrics[0].SFL=11.32""";
        };
    }

    static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : text.strip().split("\\s+", -1)) {
            if (!pair.isEmpty()) {
                pairs.put(
                        pair.substring(0, pair.indexOf('=')),
                        pair.substring(pair.indexOf('=') + 1).replace(';', ' '));
            }
        }
        return pairs;
    }

    static List<String> lines(String resource) throws IOException {
        try (InputStream text = SampleBoats.class.getResourceAsStream(resource)) {
            return new String(text.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        }
    }
}
