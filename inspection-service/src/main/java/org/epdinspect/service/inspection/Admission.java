package org.epdinspect.service.inspection;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.Counts;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.SerialLists;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DiskSpace;

/** The station's own conditions for starting an inspection. Ask it before the {@link StartGate}s, which may call out. */
@Singleton
public final class Admission {
    private final Database database;
    private final Lots lots;
    private final SerialLists lists;
    private final DiskSpace disk;
    private final StationSettings station;

    public Admission(Database database, Lots lots, SerialLists lists, DiskSpace disk, StationSettings station) {
        this.database = database;
        this.lots = lots;
        this.lists = lists;
        this.disk = disk;
        this.station = station;
    }

    /** Throws a {@code Refusal} that says what to do. */
    public void check(Start start) {
        Lot lot = lots.getOpen(start.lotId());
        Counts counts = lot.counts();
        disk.requireRoom();

        checkSerial(lot.lotId(), start.serial());
        if (!lot.model().equals(start.profile().id())) {
            throw Lots.otherModel(lot, start.profile().id());
        }
        if (station.checklist() == StationSettings.Checklist.REQUIRED && !start.withChecklist()) {
            throw new Refusal(
                    Refusal.Kind.UNPROCESSABLE,
                    "checklist-required",
                    new Text("This station requires the appearance checklist with each unit.", "本工站要求每件都填写外观检查表。"));
        }
        if (counts.attempts() + counts.running() > 0 && lot.simulated() != start.simulated()) {
            throw Lots.simulatedAndReal(lot);
        }
        var earlier = database.read(session -> InspectionRow.ofUnit(session, lot.lotId(), start.serial()));
        if (earlier.stream().anyMatch(attempt -> attempt.finalVerdict == null)) {
            throw Refusal.conflict("serial-running", "{0} is being inspected already.", "{0} 正在检测中。", start.serial());
        }
        if (!wasMeasured(earlier) && counts.inspected() + newcomersUnderWay(lot) >= lot.size()) {
            throw Refusal.conflict(
                    "lot-full",
                    "All {1} units of lot {0} are inspected or under way, and {2} is not one of them. Check the lot, or correct its size.",
                    "批次 {0} 的 {1} 件均已检验或正在检测，{2} 不在其中。请核对批次或更正批量。",
                    lot.lotId(),
                    lot.size(),
                    start.serial());
        }
    }

    /** Refuses what is no serial of this lot. */
    @Internal
    public void checkSerial(String lotId, String serial) {
        asLotBarcode(lotId, serial).ifPresent(refusal -> {
            throw refusal;
        });
        lists.requireAllowed(lotId, serial);
    }

    /** Present if a scan names an open lot. A serial that is on this lot's list may equal a lot's id. */
    @Internal
    public Optional<Refusal> asLotBarcode(String lotId, String scanned) {
        return lots.find(scanned)
                .filter(lot -> lot.disposition() == Disposition.OPEN && !lists.holds(lotId, scanned))
                .map(lot -> Refusal.conflict(
                        "lot-barcode",
                        "{0} is a lot's barcode. Scan the serial on the module.",
                        "{0} 是批次条码。请扫描模组上的序列号。",
                        scanned));
    }

    /** Units whose first result is still to come; they have their place in the lot already. */
    private long newcomersUnderWay(Lot lot) {
        if (lot.counts().running() == 0) {
            return 0;
        }
        return database.read(session -> session
                .createSelectionQuery("from InspectionRow where finalVerdict is null", InspectionRow.class)
                .getResultList()
                .stream()
                .filter(row -> row.lotId.equals(lot.lotId())
                        && !wasMeasured(InspectionRow.ofUnit(session, row.lotId, row.serial)))
                .count());
    }

    private static boolean wasMeasured(List<InspectionRow> attempts) {
        return attempts.stream()
                .anyMatch(attempt -> attempt.finalVerdict != null && attempt.finalVerdict != Verdict.ERROR);
    }
}
