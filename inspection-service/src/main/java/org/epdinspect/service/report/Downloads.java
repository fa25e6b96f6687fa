package org.epdinspect.service.report;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.rules.text.Language;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.DataFolder;
import org.jspecify.annotations.Nullable;

/** Answers a request with a document. It is made whole first, so that a failure is an error and never half a file. */
@Singleton
public final class Downloads {
    public static final String PDF = "application/pdf";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    static final String CSV = "text/csv; charset=utf-8";

    /** One at a time, so that a few impatient clicks cannot take the station's memory and cores. */
    private final Semaphore turn = new Semaphore(1, true);

    private final StationSettings station;
    private final Path drafts;
    private final Clock clock;

    Downloads(StationSettings station, DataFolder folder, Clock clock) {
        this.station = station;
        this.drafts = folder.run();
        this.clock = clock;
    }

    /** Without a language, the station's. */
    public Response of(
            String fileName, String type, @Nullable String language, BiConsumer<Printing, OutputStream> document) {
        Language chosen =
                Objects.requireNonNullElse(Parameters.choice("language", language, Language.class), station.language());
        turn.acquireUninterruptibly();
        try {
            Path draft = Files.createTempFile(drafts, "document", null);
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    document.accept(new Printing(chosen, clock.getZone(), clock.instant()), out);
                }
                return Response.ok(Files.newInputStream(draft), type)
                        .header("Content-Disposition", Addresses.download(fileName, type.equals(PDF)))
                        .header("Cache-Control", "no-store")
                        .build();
            } finally {
                // The open stream keeps the content until it is sent.
                Files.delete(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            turn.release();
        }
    }
}
