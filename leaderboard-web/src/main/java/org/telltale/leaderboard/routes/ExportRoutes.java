package org.telltale.leaderboard.routes;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.OutputStream;
import java.time.InstantSource;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.telltale.leaderboard.query.QueryQueue;
import org.telltale.log.EventLog;
import org.telltale.log.backup.Backup;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.recording.Recording;
import org.telltale.recording.TelemetryTable;
import org.telltale.telemetry.Telemetry;

/** The large downloads. They have a clerk to themselves, so that a slow line keeps nobody else waiting. */
public record ExportRoutes(QueryQueue clerk, EventLog log, InstantSource clock) {
    private interface Writing {
        void to(StoredRegatta notice, Supplier<Stream<Telemetry>> rows, OutputStream body) throws IOException;
    }

    public void fixes(RoutingContext http) {
        export(
                http,
                "text/csv; charset=utf-8",
                (notice, rows, body) -> TelemetryTable.FIXES.writeCsv(rows.get(), false, body));
    }

    public void recording(RoutingContext http) {
        export(http, "application/zip", (notice, rows, body) -> {
            QueryRoutes.download(http, notice.regatta(), ".zip");
            Recording.writeZip(notice.file(), rows, body);
        });
    }

    private void export(RoutingContext http, String contentType, Writing writing) {
        String id = http.pathParam("id");
        Download body = new Download(http.response().putHeader(HttpHeaders.CONTENT_TYPE, contentType));
        clerk.ask(archive -> {
                    writing.to(archive.notice(id), archive.rows(id), body);
                    return body;
                })
                .onSuccess(Download::end)
                .onFailure(http::fail);
    }

    public void backup(RoutingContext http) {
        Download body = new Download(http.response().putHeader(HttpHeaders.CONTENT_TYPE, "application/zip"));
        clerk.ask(archive -> {
                    Backup.write(log, clock.instant(), body);
                    return body;
                })
                .onSuccess(Download::end)
                .onFailure(http::fail);
    }
}
