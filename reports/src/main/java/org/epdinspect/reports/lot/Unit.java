package org.epdinspect.reports.lot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epdinspect.rules.verdict.Verdict;

/** One serial's attempts, in order of time. */
record Unit(String serial, List<Attempt> attempts) {

    static List<Unit> of(List<Attempt> attempts) {
        Map<String, List<Attempt>> bySerial = new LinkedHashMap<>();
        attempts.forEach(attempt -> bySerial.computeIfAbsent(attempt.serial(), serial -> new ArrayList<>())
                .add(attempt));
        return bySerial.entrySet().stream()
                .map(entry -> new Unit(entry.getKey(), entry.getValue()))
                .toList();
    }

    Optional<Attempt> firstJudged() {
        return attempts.stream()
                .filter(attempt -> attempt.verdict() != Verdict.ERROR)
                .findFirst();
    }

    /** An ERROR says nothing about the module, so it does not replace an earlier verdict. */
    Verdict verdict() {
        return attempts.stream()
                .map(Attempt::verdict)
                .reduce(Verdict.ERROR, (last, next) -> next == Verdict.ERROR ? last : next);
    }
}
