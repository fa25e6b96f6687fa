package org.epdinspect.service.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.verdict.Verdict;

/**
 * The manual's rules for one lot, replayed in the order things really happened. It knows kinds of result by name, and
 * shares no code with the product.
 */
final class Oracle {
    enum Seen {
        GOOD,
        GOOD_WITH_CHECKLIST,
        SPOT,
        BUBBLES,
        CRACK,
        TORN_CABLE,
        DOUBT,
        FAULT;

        boolean hadChecklist() {
            return this == GOOD_WITH_CHECKLIST || this == BUBBLES || this == TORN_CABLE;
        }

        boolean isGood() {
            return this == GOOD || this == GOOD_WITH_CHECKLIST;
        }

        boolean isMajor() {
            return this == CRACK || this == TORN_CABLE;
        }
    }

    /** ERROR voids. Each server has a QA account of its own. {@code overlooked} attempts were void when it was given. */
    record Word(Verdict verdict, int server, int time, List<UUID> overlooked) {}

    record Try(UUID id, String serial, int station, Seen seen, List<Word> words) {
        Word word() {
            return words.isEmpty() ? null : words.get(words.size() - 1);
        }

        Verdict verdict() {
            if (word() != null) {
                return word().verdict();
            }
            return seen == Seen.FAULT
                    ? Verdict.ERROR
                    : seen == Seen.DOUBT ? Verdict.REVIEW : seen.isGood() ? Verdict.PASS : Verdict.FAIL;
        }

        boolean isVoid() {
            return word() != null && verdict() == Verdict.ERROR;
        }
    }

    final List<Try> tries = new ArrayList<>();
    private int time;

    Oracle copy() {
        Oracle copy = new Oracle();
        copy.time = time;
        tries.forEach(
                t -> copy.tries.add(new Try(t.id(), t.serial(), t.station(), t.seen(), new ArrayList<>(t.words()))));
        return copy;
    }

    void scanned(UUID id, String serial, int station, Seen seen) {
        tries.add(new Try(id, serial, station, seen, new ArrayList<>()));
        time++;
    }

    void decided(Try attempt, Verdict verdict, int server, boolean upToDate) {
        List<UUID> overlooked = tries.stream()
                .filter(t -> upToDate && t.verdict() == Verdict.ERROR)
                .map(Try::id)
                .toList();
        attempt.words().add(new Word(verdict, server, ++time, overlooked));
    }

    void tookBack(Try attempt, int server) {
        attempt.words()
                .remove(attempt.words().stream()
                        .filter(word -> word.server() == server)
                        .reduce((a, b) -> b)
                        .orElseThrow());
    }

    List<String> serials() {
        return tries.stream().map(Try::serial).distinct().toList();
    }

    List<Try> of(String serial) {
        return tries.stream().filter(t -> t.serial().equals(serial)).toList();
    }

    List<Try> evidence(String serial) {
        return of(serial).stream().filter(t -> t.verdict() != Verdict.ERROR).toList();
    }

    Verdict verdict(String serial) {
        List<Try> against = new ArrayList<>();
        for (Try next : evidence(serial)) {
            against.removeIf(old -> clears(next, old));
            if (next.verdict() != Verdict.PASS) {
                against.add(next);
            }
        }
        if (against.isEmpty()) {
            return evidence(serial).isEmpty() ? Verdict.ERROR : Verdict.PASS;
        }
        return against.stream().anyMatch(t -> t.verdict() == Verdict.FAIL) ? Verdict.FAIL : Verdict.REVIEW;
    }

    private static boolean clears(Try next, Try old) {
        boolean passedByQa = next.word() != null
                && next.verdict() == Verdict.PASS
                && !next.word().overlooked().contains(old.id())
                && (old.word() == null || old.word().time() < next.word().time());
        if (passedByQa && next.seen() != Seen.DOUBT) {
            return true;
        }
        boolean minor = !old.seen().isMajor() && old.seen() != Seen.FAULT;
        boolean lookedAgain = next.seen() != Seen.FAULT
                && (old.seen() != Seen.BUBBLES || next.seen().hadChecklist());
        return minor && lookedAgain && (old.word() == null || passedByQa);
    }

    /** Its last ERROR was not voided. */
    boolean isUnmeasured(String serial) {
        List<Try> faults =
                of(serial).stream().filter(t -> t.seen() == Seen.FAULT).toList();
        return evidence(serial).isEmpty()
                && !faults.isEmpty()
                && !faults.get(faults.size() - 1).isVoid();
    }

    /** {@code sample} is 0 where every unit is inspected. The plan accepts no defective. */
    boolean mayAccept(int size, int sample) {
        List<String> measured =
                serials().stream().filter(serial -> !evidence(serial).isEmpty()).toList();
        return measured.size() >= (sample == 0 ? size : sample)
                && measured.stream().anyMatch(serial -> verdict(serial) == Verdict.PASS)
                && serials().stream().noneMatch(this::isUnmeasured)
                && tries.stream().noneMatch(t -> t.verdict() == Verdict.REVIEW)
                && measured.stream()
                        .limit(sample)
                        .noneMatch(serial ->
                                evidence(serial).get(0).verdict() == Verdict.FAIL || verdict(serial) == Verdict.FAIL);
    }

    /** The most that may be in the cartons. */
    long mostShipped(int size) {
        long good = serials().stream()
                .filter(serial -> verdict(serial) == Verdict.PASS)
                .count();
        long bad = serials().stream()
                .filter(serial -> verdict(serial) != Verdict.PASS)
                .filter(serial ->
                        !evidence(serial).isEmpty() || of(serial).stream().anyMatch(t -> t.seen() == Seen.FAULT))
                .count();
        return Math.max(good, size - bad);
    }
}
