package org.telltale.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import org.telltale.log.access.AccessToken;
import org.telltale.log.access.AccessTokens;
import org.telltale.notation.Json;

/** Lists a regatta's tokens for the operator. Every node follows the tokens, so every node has this route, whatever its roles. */
public record TokenListRoute(AccessTokens tokens) {
    public void addTo(Router router) {
        router.get("/api/regattas/:id/tokens").handler(Authentication::operator).handler(this::list);
    }

    private void list(RoutingContext http) {
        Exchanges.after(http, tokens.subscription().catchUp())
                .onFailure(http::fail)
                .onSuccess(current -> {
                    ObjectNode answer = Json.object();
                    tokens.of(http.pathParam("id")).stream()
                            .map(AccessToken::json)
                            .forEach(answer.putArray("tokens")::add);
                    Exchanges.sendJson(http, answer);
                });
    }
}
