package org.epdinspect.reports;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.rules.text.Language;

/** Makes documents, and reads them back with another library than the one that wrote them. */
public final class Pdfs {
    public static final Instant NOW = Instant.parse("2026-03-02T08:00:00Z");

    private Pdfs() {}

    /** It is also left in {@code target/documents}, to be looked at. */
    public static byte[] make(String name, Language language, BiConsumer<Printing, OutputStream> document)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.accept(new Printing(language, ZoneId.of("Asia/Shanghai"), NOW), out);
        Files.write(
                Files.createDirectories(Path.of("target/documents")).resolve(language + "-" + name), out.toByteArray());
        return out.toByteArray();
    }

    public static List<String> pages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document));
            }
            return pages;
        }
    }
}
