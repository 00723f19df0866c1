package org.telltale.ingest.committee;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.HttpException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.telltale.http.Authentication;
import org.telltale.http.Bodies;
import org.telltale.http.Exchanges;
import org.telltale.imports.Imports;
import org.telltale.ingest.store.RegattaStore;
import org.telltale.log.access.AccessToken;
import org.telltale.log.committee.Decision;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.notation.PhraseJson;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Race;
import org.telltale.regattafile.RegattaFile;
import org.telltale.words.Phrase;

/** Regatta files and results. */
public final class RegattaRoutes {
    private static final Pattern REGATTA_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

    private static final Duration CLOCK_ERROR = Duration.ofMinutes(2);

    private final RegattaStore regattas;
    private final Bodies bodies;
    private final InstantSource clock;
    private final WorkerExecutor worker;

    public RegattaRoutes(RegattaStore regattas, Bodies bodies, WorkerExecutor worker, InstantSource clock) {
        this.clock = clock;
        this.regattas = regattas;
        this.bodies = bodies;
        this.worker = worker;
    }

    private interface Work {
        StoredRegatta run(byte[] body, Set<Phrase> warnings) throws Exception;
    }

    private void decide(RoutingContext http, Work work) {
        Set<Phrase> warnings = new LinkedHashSet<>();
        bodies.read(http)
                .compose(body -> worker.executeBlocking(() -> work.run(body, warnings)))
                .onSuccess(after -> {
                    http.response().putHeader(HttpHeaders.ETAG, after.entityTag());
                    ObjectNode answer =
                            Json.object().put("id", after.regatta().id()).put("version", after.version());
                    PhraseJson.putWarnings(answer, List.copyOf(warnings));
                    Exchanges.sendJson(http, answer);
                })
                .onFailure(http::fail);
    }

    public void putRegatta(RoutingContext http) {
        store(http, false);
    }

    public void importFile(RoutingContext http) {
        store(http, true);
    }

    /** A whole regatta replaces the stored one. Where that is allowed, any other file adds to it. */
    private void store(RoutingContext http, boolean mayAdd) {
        String id = http.pathParam("id");
        if (!REGATTA_ID.matcher(id).matches()) {
            throw new BadInput(
                    "id",
                    BadInput.quote(id)
                            + " must be up to 100 letters, digits, dots, dashes and underscores, as in spring-cup");
        }
        HttpServerRequest request = http.request();
        Imports.Options options = new Imports.Options(
                request.getParam("encoding"),
                request.getParam("method"),
                request.getParam("race"),
                request.getParam("timeZone"),
                Boolean.parseBoolean(request.getParam("rescore")),
                clock.instant());
        String ifMatch = request.getHeader(HttpHeaders.IF_MATCH);
        decide(http, (body, warnings) -> {
            Imports imports = new Imports(body, options);
            if (!mayAdd && !imports.isWholeRegatta()) {
                imports.requireJson();
                throw new BadInput(
                        "top level", "these are certificates, and not a regatta. Post them to the regatta's /import");
            }
            return regattas.decide(
                    id,
                    Labels.of(http, Phrase.of(imports.isWholeRegatta() ? "Stored the whole regatta" : "Added a file")),
                    stored -> {
                        if (stored == null && !AccessToken.OPERATOR.equals(Authentication.tokenOf(http))) {
                            throw new HttpException(403, "only the operator's token makes a regatta");
                        }
                        if (stored != null && "*".equals(request.getHeader(HttpHeaders.IF_NONE_MATCH))) {
                            throw new HttpException(
                                    412,
                                    new BadInput(
                                            Phrase.of("the regatta \"{0}\" already exists", BadInput.excerpt(id))));
                        }
                        if (ifMatch != null && (stored == null || !matches(ifMatch, stored))) {
                            throw new HttpException(
                                    412,
                                    new BadInput(
                                            "If-Match",
                                            Phrase.of("the regatta has changed since you read it. Read it again")));
                        }
                        if (mayAdd && stored != null && imports.isOtherProgramsEvent()) {
                            Upload.requireSameEvent(imports.alone(id).file().regatta(), stored.regatta());
                        }
                        http.response().setStatusCode(stored == null ? 201 : 200);
                        return Upload.decide(id, imports, stored, ifMatch != null && !ifMatch.equals("*"), warnings);
                    });
        });
    }

    private static boolean matches(String ifMatch, StoredRegatta stored) {
        return Arrays.stream(ifMatch.split(",", -1))
                .map(tag -> tag.strip().replaceFirst("^W/", ""))
                .anyMatch(tag -> tag.equals("*")
                        || tag.equals(stored.entityTag())
                        || tag.equals(String.valueOf(stored.version())));
    }

    public void postResults(RoutingContext http) {
        String id = http.pathParam("id");
        decide(
                http,
                (body, warnings) -> regattas.decide(
                        id, Labels.of(http, Phrase.of("Entered results in {0}", http.pathParam("race"))), stored -> {
                            RegattaFile file = RegattaStore.require(stored, id).file();
                            Race race = raceOf(http, file);
                            ArrayNode results = file.readResults(race, body);
                            for (Field result : Field.root(results).list(item -> item)) {
                                Instant finish = result.get("finish")
                                        .orNull(time -> time.time(file.regatta().timeZone()));
                                if (finish != null
                                        && finish.isAfter(clock.instant().plus(CLOCK_ERROR))) {
                                    warnings.add(Phrase.of(
                                            "The finish of {0} is in the future. Is its date right?",
                                            result.get("boat").id()));
                                }
                            }
                            return new Decision.Results(race.id(), results);
                        }));
    }

    public void deleteResult(RoutingContext http) {
        String id = http.pathParam("id");
        String boat = http.pathParam("boat");
        decide(
                http,
                (body, warnings) -> regattas.decide(
                        id,
                        Labels.of(http, Phrase.of("Cleared the result of {0} in {1}", boat, http.pathParam("race"))),
                        stored -> {
                            RegattaFile file = RegattaStore.require(stored, id).file();
                            String raceId = raceOf(http, file).id();
                            if (!file.regatta().isEntered(raceId, boat)) {
                                throw new HttpException(
                                        404, "there is no boat " + BadInput.quote(boat) + " in this race");
                            }
                            return new Decision.Stored(
                                    file.replacing(raceId, boat, List.of()).document());
                        }));
    }

    private static Race raceOf(RoutingContext http, RegattaFile file) {
        String raceId = http.pathParam("race");
        return file.regatta()
                .race(raceId)
                .orElseThrow(() ->
                        new HttpException(404, "there is no race " + BadInput.quote(raceId) + " in this regatta"));
    }
}
