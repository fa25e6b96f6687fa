package org.epdinspect.service.lot;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.jspecify.annotations.Nullable;

/** Says whether a serial may ship. */
@Internal
@Singleton
public final class SerialStandings {
    /** {@code verdict} is the worst of its units that are not void. */
    public record SerialStanding(
            @Schema(examples = "SN000123") String serial,

            @Schema(description = "True if there is no obstacle")
            boolean ship,

            @Nullable Verdict verdict,
            @Schema(description = "Why it must not ship") List<String> obstacles,
            List<InLot> units) {}

    @Schema(name = "UnitInLot")
    public record InLot(
            @Schema(examples = "L-2611") String lotId,
            Disposition disposition,
            @JsonUnwrapped Units.Unit unit) {}

    private final Database database;
    private final Authority authority;

    public SerialStandings(Database database, Authority authority) {
        this.database = database;
        this.authority = authority;
    }

    /** In one lot, or in all that it was scanned into. A station of a plant refuses, as it lacks the others' results. */
    public SerialStanding of(String serial, @Nullable String lotId) {
        authority.requireHere();
        return database.read(session -> {
            List<UnitRow> rows = session
                    .createSelectionQuery("from UnitRow where serial = ?1 order by seq", UnitRow.class)
                    .setParameter(1, serial)
                    .getResultList()
                    .stream()
                    .filter(row -> lotId == null || row.lotId.equals(lotId))
                    .toList();
            if (rows.isEmpty()) {
                throw Refusal.notFound("{0} has not been inspected.", "{0} 未经检测。", serial);
            }
            List<InLot> units = new ArrayList<>();
            List<String> obstacles = new ArrayList<>();
            for (UnitRow row : rows) {
                Disposition disposition = LotRow.require(session, row.lotId).disposition;
                units.add(new InLot(row.lotId, disposition, Units.describe(row)));
                if (!row.voided) {
                    obstacleOf(row, disposition)
                            .ifPresent(why -> obstacles.add("In lot " + row.lotId + ", " + why + "."));
                }
            }
            if (rows.stream().allMatch(row -> row.voided)) {
                obstacles.add("Every attempt is void.");
            }
            Verdict worst = rows.stream()
                    .filter(row -> !row.voided)
                    .flatMap(row -> Stream.ofNullable(row.verdict))
                    .max(UnitStanding.BY_GRAVITY)
                    .orElse(null);
            return new SerialStanding(serial, obstacles.isEmpty(), worst, obstacles, units);
        });
    }

    private static Optional<String> obstacleOf(UnitRow unit, Disposition disposition) {
        if (unit.running > 0) {
            return Optional.of("it is being inspected");
        }
        if (unit.verdict != Verdict.PASS) {
            return Optional.of("it stands at " + unit.verdict);
        }
        if (unit.openReviews > 0) {
            return Optional.of("an earlier attempt waits for review");
        }
        if (disposition == Disposition.REJECTED || disposition == Disposition.HELD) {
            return Optional.of("the lot is " + disposition.label().en());
        }
        return unit.simulated > 0 ? Optional.of("its result is simulated") : Optional.empty();
    }
}
