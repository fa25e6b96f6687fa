package org.epdinspect.service.quality;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.quality.Fact.Result;
import org.epdinspect.service.quality.Fact.Source;

/**
 * The facts of up to {@link #SIZE} inspections with neighbouring keys, as they are stored: the sources and results that
 * occur, as JSON, and then one packed row for each attempt. A search decides on each source and result once, and reads
 * the rows where they lie. Immutable.
 */
final class FactBlock {
    /** A block of another format is made anew from the records. */
    static final int FORMAT = 1;

    static final int SIZE = 4096;
    /** Places on the module are kept in steps of this size. */
    static final double STEP_MM = 0.25;

    private static final int MOST_FLAWS = 200;
    private static final List<Outcome> OUTCOMES =
            List.of(Outcome.IGNORED, Outcome.HELD, Outcome.WARNING, Outcome.REVIEW, Outcome.FAIL);

    // Where each field lies in a row. The serial and the flaws follow the readings.
    private static final int START = Short.BYTES;
    private static final int CYCLE = START + Long.BYTES;
    private static final int SOURCE = CYCLE + Short.BYTES;
    private static final int RESULT = SOURCE + Short.BYTES;
    private static final int SERIAL_LENGTH = RESULT + Short.BYTES;
    private static final int FLAW_COUNT = SERIAL_LENGTH + Short.BYTES;
    private static final int READINGS = FLAW_COUNT + Short.BYTES;
    private static final int SERIAL = READINGS + Float.BYTES * Fact.QUANTITIES.size();
    private static final int FLAW_BYTES = 2 * Short.BYTES + 1;

    /** The times are the earliest and the latest start. */
    record Head(long firstMillis, long lastMillis, List<Source> sources, List<Result> results) {}

    private final long number;
    private final byte[] content;
    private final Head head;
    private final int firstRow;

    FactBlock(long number, byte[] content) {
        int headLength = ByteBuffer.wrap(content).getInt();
        this.number = number;
        this.content = content;
        this.head = Json.read(new String(content, Integer.BYTES, headLength, UTF_8), Head.class);
        this.firstRow = Integer.BYTES + headLength;
    }

    static long numberOf(long seq) {
        return seq / SIZE;
    }

    /** The facts must be in the order of their keys. */
    static FactBlock of(long number, Collection<Fact> facts) {
        Map<Source, Integer> sources = new LinkedHashMap<>();
        Map<Result, Integer> results = new LinkedHashMap<>();
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        for (Fact fact : facts) {
            rows.writeBytes(row(fact, indexIn(sources, fact.source()), indexIn(results, fact.result())));
        }
        var starts = facts.stream().mapToLong(Fact::startMillis).summaryStatistics();
        byte[] head = Json.write(new Head(
                        starts.getMin(), starts.getMax(), List.copyOf(sources.keySet()), List.copyOf(results.keySet())))
                .getBytes(UTF_8);
        return new FactBlock(
                number,
                ByteBuffer.allocate(Integer.BYTES + head.length + rows.size())
                        .putInt(head.length)
                        .put(head)
                        .put(rows.toByteArray())
                        .array());
    }

    /** With these added, or in place of what it had under their keys. */
    FactBlock with(List<Fact> changed) {
        Map<Long, Fact> facts = new TreeMap<>();
        for (Row row = rows(); row.next(); ) {
            facts.put(row.seq(), row.fact());
        }
        changed.forEach(fact -> facts.put(fact.seq(), fact));
        return of(number, facts.values());
    }

    long number() {
        return number;
    }

    byte[] content() {
        return content;
    }

    Head head() {
        return head;
    }

    Row rows() {
        return new Row();
    }

    private static <T> int indexIn(Map<T, Integer> known, T value) {
        return known.computeIfAbsent(value, absent -> known.size());
    }

    private static byte[] row(Fact fact, int source, int result) {
        byte[] serial = fact.serial().getBytes(UTF_8);
        List<FlawMap.Mark> flaws = fact.flaws().stream()
                .sorted(Comparator.comparing(FlawMap.Mark::outcome).reversed())
                .limit(MOST_FLAWS)
                .toList();
        ByteBuffer row = ByteBuffer.allocate(SERIAL + serial.length + FLAW_BYTES * flaws.size())
                .putShort((short) (fact.seq() % SIZE))
                .putLong(fact.startMillis())
                .putShort((short) Math.max(0, Math.min(Short.MAX_VALUE, fact.cycleSeconds())))
                .putShort((short) source)
                .putShort((short) result)
                .putShort((short) serial.length)
                .putShort((short) flaws.size());
        fact.readings().forEach(row::putFloat);
        row.put(serial);
        flaws.forEach(flaw -> row.putShort((short) Math.floor(flaw.xMm() / STEP_MM))
                .putShort((short) Math.floor(flaw.yMm() / STEP_MM))
                .put((byte) OUTCOMES.indexOf(flaw.outcome())));
        return row.array();
    }

    /** Steps through the rows, the oldest first, without making an object for each. */
    final class Row {
        private final ByteBuffer bytes = ByteBuffer.wrap(content);
        private int at;
        private int end = firstRow;

        boolean next() {
            at = end;
            if (at == content.length) {
                return false;
            }
            end = flawsAt() + FLAW_BYTES * flawCount();
            return true;
        }

        long seq() {
            return number * SIZE + bytes.getShort(at);
        }

        long startMillis() {
            return bytes.getLong(at + START);
        }

        int cycleSeconds() {
            return bytes.getShort(at + CYCLE);
        }

        int sourceIndex() {
            return bytes.getShort(at + SOURCE);
        }

        int resultIndex() {
            return bytes.getShort(at + RESULT);
        }

        Source source() {
            return head.sources().get(sourceIndex());
        }

        Result result() {
            return head.results().get(resultIndex());
        }

        float reading(int quantity) {
            return bytes.getFloat(at + READINGS + Float.BYTES * quantity);
        }

        int flawCount() {
            return bytes.getShort(at + FLAW_COUNT);
        }

        /** At the middle of its step. */
        FlawMap.Mark flaw(int index) {
            int flaw = flawsAt() + FLAW_BYTES * index;
            return new FlawMap.Mark(
                    (bytes.getShort(flaw) + 0.5) * STEP_MM,
                    (bytes.getShort(flaw + Short.BYTES) + 0.5) * STEP_MM,
                    OUTCOMES.get(bytes.get(flaw + 2 * Short.BYTES)));
        }

        /** The letters A to Z match in either case. */
        boolean serialContains(byte[] part) {
            int last = flawsAt() - part.length;
            for (int from = at + SERIAL; from <= last; from++) {
                int same = 0;
                while (same < part.length && lower(content[from + same]) == lower(part[same])) {
                    same++;
                }
                if (same == part.length) {
                    return true;
                }
            }
            return false;
        }

        Fact fact() {
            return new Fact(
                    seq(),
                    startMillis(),
                    cycleSeconds(),
                    new String(content, at + SERIAL, flawsAt() - at - SERIAL, UTF_8),
                    source(),
                    result(),
                    IntStream.range(0, Fact.QUANTITIES.size())
                            .mapToObj(this::reading)
                            .toList(),
                    IntStream.range(0, flawCount()).mapToObj(this::flaw).toList());
        }

        private int flawsAt() {
            return at + SERIAL + bytes.getShort(at + SERIAL_LENGTH);
        }

        private static int lower(byte letter) {
            return letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
        }
    }
}
