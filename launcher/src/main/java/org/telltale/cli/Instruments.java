package org.telltale.cli;

import java.util.List;
import org.telltale.ingest.instruments.Instrument;
import org.telltale.regatta.BadInput;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option that turns instruments on. */
final class Instruments {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--instrument",
            paramLabel = "ADDRESS,…",
            split = ";",
            hideParamSyntax = true,
            description = {
                "NMEA 0183, AIS or Signal K, and whose data it is. Give it once for each connection:",
                "tcp://HOST:PORT,regatta=ID,position=ID,wind=ID,ais",
                "The address can begin with tcp, tcp-listen, udp, udp-listen, gpsd, or ws or wss for Signal K."
            })
    private List<String> written = List.of();

    List<Instrument> all() {
        try {
            return written.stream().map(Instrument::parse).toList();
        } catch (BadInput e) {
            throw new ParameterException(command.commandLine(), "--instrument: " + e.getMessage());
        }
    }
}
