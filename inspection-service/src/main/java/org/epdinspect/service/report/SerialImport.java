package org.epdinspect.service.report;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.epdinspect.reports.serials.SerialListFile;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.SerialLists;
import org.epdinspect.service.serial.Serials;
import org.jspecify.annotations.Nullable;

/** Gives a lot its serial list from a CSV or XLSX file. */
@Singleton
public final class SerialImport {
    private final Lots lots;
    private final SerialLists lists;
    private final Serials serials;

    SerialImport(Lots lots, SerialLists lists, Serials serials) {
        this.lots = lots;
        this.lists = lists;
        this.serials = serials;
    }

    /** Gives the list's length. A file with one bad row changes nothing. */
    public int replace(String lotId, String fileName, InputStream file, @Nullable String column, String by) {
        return lists.replace(lotId, read(lotId, fileName, file, column), by);
    }

    /** The file's serials in its order. Nothing is changed. */
    public List<String> read(String lotId, String fileName, InputStream file, @Nullable String column) {
        lots.getOpen(lotId);
        try {
            return SerialListFile.read(fileName, file, column, serials::check);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
