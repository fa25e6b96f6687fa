package org.epdinspect.reports.serials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.epdinspect.rules.text.BadInput;

/**
 * A workbook's zip file, within the limit and in the form that the reader knows.
 *
 * @param styled false for a workbook without styles, which some exporters write
 */
@SuppressWarnings("ArrayRecordComponent")
record XlsxFile(byte[] bytes, boolean styled) {
    private static final int MAX_UNPACKED_MB = 64;
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    static XlsxFile of(String name, byte[] bytes) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        boolean styled = false;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(copy)) {
            requireUnpackedSize(name, zip);
            if (zip.getEntry("content.xml") != null) {
                throw SerialListFile.otherFormat(name, "OpenDocument (.ods)");
            }
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                styled |= entry.getName().endsWith("styles.xml");
                if (entry.getName().matches(".*workbook\\d*\\.xml(\\.rels)?")) {
                    // For the reader, "Strict Open XML" differs only in this name.
                    String xml = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
                    out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                    out.write(xml.replace(STRICT, USUAL).getBytes(UTF_8));
                    out.closeArchiveEntry();
                } else {
                    out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                }
            }
        }
        return new XlsxFile(copy.toByteArray(), styled);
    }

    /** Counts what really unpacks, since the sizes that an archive declares may be wrong. */
    private static void requireUnpackedSize(String name, ZipFile zip) throws IOException {
        long room = MAX_UNPACKED_MB * 1024L * 1024;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    room -= count;
                    if (room < 0) {
                        throw new BadInput(
                                "{0} unpacks to more than {1} MB. Save the serials alone in a new workbook.",
                                "{0} 解压后超过 {1} MB。请将序列号单独保存到新的工作簿。", name, MAX_UNPACKED_MB);
                    }
                }
            }
        }
    }
}
