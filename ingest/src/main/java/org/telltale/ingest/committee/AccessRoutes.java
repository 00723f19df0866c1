package org.telltale.ingest.committee;

import io.vertx.core.Future;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.HttpException;
import java.time.InstantSource;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.telltale.enrolment.SetUp;
import org.telltale.http.Bodies;
import org.telltale.ingest.IngestVerticle;
import org.telltale.ingest.store.RegattaStore;
import org.telltale.log.access.AccessToken;
import org.telltale.log.access.AccessTokens;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.regatta.BadInput;

/** Who may run a regatta, and its end. */
public record AccessRoutes(
        RegattaStore office,
        Bodies bodies,
        AccessTokens passes,
        WorkerExecutor worker,
        InstantSource clock,
        @Nullable String publicUrl) {
    private static final int MOST_TOKENS = 1000;

    /** The answer is the only place where the token ever stands. */
    public void issue(RoutingContext http) {
        String id = office.notice(http.pathParam("id")).regatta().id();
        String token = AccessToken.newToken();
        bodies.read(http)
                .map(body ->
                        Field.root(Json.parse(body)).only("name").get("name").id())
                .map(name -> {
                    if (passes.of(id).size() >= MOST_TOKENS) {
                        throw new BadInput(
                                "name", "a regatta can be given " + MOST_TOKENS + " tokens, and this one has had them");
                    }
                    return new AccessToken(id, AccessToken.digestOf(token), name, clock.instant(), null);
                })
                .compose(pass -> here(http, passes.store(pass)).map(pass))
                .onSuccess(pass -> {
                    http.response().setStatusCode(201);
                    IngestVerticle.answer(
                            http,
                            pass.json()
                                    .put("token", token)
                                    .put(
                                            "link",
                                            SetUp.server(
                                                            publicUrl,
                                                            http.request().absoluteURI()) + "/regattas/" + id
                                                    + "/committee#only&token=" + token));
                })
                .onFailure(http::fail);
    }

    public void revoke(RoutingContext http) {
        http.request().resume();
        here(http, passes.subscription().catchUp())
                .map(current -> passes.of(http.pathParam("id")).stream()
                        .filter(pass -> pass.id().equals(http.pathParam("token")))
                        .findFirst()
                        .map(pass -> pass.revoked() == null ? pass.revokedAt(clock.instant()) : pass)
                        .orElseThrow(() -> new HttpException(
                                404,
                                "this regatta has no such token. The address takes its \"id\", and not the token")))
                .compose(pass -> here(http, passes.store(pass)).map(pass))
                .onSuccess(pass -> IngestVerticle.answer(http, pass.json()))
                .onFailure(http::fail);
    }

    /** Its tokens go first, so that none can open a later regatta with the same id. */
    public void deleteRegatta(RoutingContext http) {
        String id = office.notice(http.pathParam("id")).regatta().id();
        bodies.read(http)
                .compose(body -> here(http, passes.revokeAll(id, clock.instant())))
                .compose(revoked -> worker.executeBlocking(() -> {
                    office.delete(id, Labels.of(http, "Deleted the regatta"));
                    return Json.object().put("id", id);
                }))
                .onSuccess(answer -> IngestVerticle.answer(http, answer))
                .onFailure(http::fail);
    }

    private static <T> Future<T> here(RoutingContext http, CompletionStage<T> work) {
        return Future.fromCompletionStage(work, http.vertx().getOrCreateContext());
    }
}
