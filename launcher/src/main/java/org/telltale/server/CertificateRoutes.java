package org.telltale.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;
import org.telltale.certificates.Certificates;
import org.telltale.http.Authentication;
import org.telltale.http.Exchanges;
import org.telltale.notation.PhraseJson;
import org.telltale.orc.CertificateLibrary;
import org.telltale.orc.OrcService;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;

/** Asks ORC's service, when an officer presses the button for it. */
final class CertificateRoutes {
    private static final int LOOKUPS_AT_ONCE = 4;

    private final WorkerExecutor worker;
    private final @Nullable CertificateLibrary orc;

    /** The library is null where the command may not ask ORC. */
    CertificateRoutes(Vertx vertx, @Nullable CertificateLibrary orc) {
        // ORC may be slow to answer, and appends to the log need Vert.x's default pool.
        worker = vertx.createSharedWorkerExecutor("telltale-certificates", LOOKUPS_AT_ONCE);
        this.orc = orc;
    }

    void addTo(Router router) {
        router.get("/api/certificates").handler(Authentication::anyCommittee).handler(this::lookUp);
    }

    /** ORC serves only active certificates, so one that it does not know has been replaced or has run out. */
    private void lookUp(RoutingContext http) {
        CertificateLibrary library = orc;
        if (library == null) {
            throw new BadInput("only telltale serve asks ORC for certificates");
        }
        String sail = http.request().getParam("sail", "");
        String reference = http.request().getParam("ref", "");
        if (sail.isBlank() == reference.isBlank()) {
            throw new BadInput("sail", "give a sail number, or else a reference number in ref");
        }
        worker.executeBlocking(
                        () -> {
                            ObjectNode found = Certificates.wrapped(
                                    reference.isBlank()
                                            ? library.lookUp(
                                                    OrcService.Query.sailNumber(sail),
                                                    warning -> http.put("warning", warning))
                                            : library.active(OrcService.Query.reference(reference)));
                            return PhraseJson.put(found, "warning", http.<Phrase>get("warning"));
                        },
                        false)
                .onSuccess(json -> Exchanges.sendJson(http, json))
                .onFailure(http::fail);
    }
}
