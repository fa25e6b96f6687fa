package org.epdinspect.reports.lot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;

/** One serial's attempts, in the order they were made. */
record Unit(String serial, List<Attempt> attempts, LotReport.UnitVerdict standing) {
    static final Text VOID = new Text("VOID", "作废");

    /** A person's ERROR says that the attempt was a mis-scan. */
    static boolean isVoid(Attempt attempt) {
        return attempt.decision() != null && attempt.verdict() == Verdict.ERROR;
    }

    static List<Unit> of(LotReport lot) {
        Map<String, List<Attempt>> bySerial = new LinkedHashMap<>();
        lot.attempts()
                .forEach(attempt -> bySerial.computeIfAbsent(attempt.serial(), serial -> new ArrayList<>())
                        .add(attempt));
        return bySerial.entrySet().stream()
                .map(entry -> new Unit(
                        entry.getKey(),
                        entry.getValue(),
                        Objects.requireNonNullElseGet(
                                lot.standings().get(entry.getKey()), () -> byOrder(entry.getValue()))))
                .toList();
    }

    Optional<Attempt> firstJudged() {
        return attempts.stream()
                .filter(attempt ->
                        attempt.verdict() != Verdict.ERROR && attempt.id().equals(standing.firstAttempt()))
                .findFirst();
    }

    Verdict verdict() {
        return standing.verdict();
    }

    /** An ERROR says nothing about the module, so it does not replace an earlier verdict. */
    private static LotReport.UnitVerdict byOrder(List<Attempt> attempts) {
        List<Attempt> judged = attempts.stream()
                .filter(attempt -> attempt.verdict() != Verdict.ERROR)
                .toList();
        return judged.isEmpty()
                ? new LotReport.UnitVerdict(Verdict.ERROR, null)
                : new LotReport.UnitVerdict(
                        judged.get(judged.size() - 1).verdict(), judged.get(0).id());
    }
}
