package org.epdinspect.service.quality;

import java.util.Map;
import java.util.stream.Collectors;
import org.epdinspect.service.storage.Database;
import org.jspecify.annotations.Nullable;

/** Each lot's supplier, read once for one answer. It is not among the facts, because the plant server may correct it. */
final class Suppliers {
    record Entry(String lotId, String supplier) {}

    private final Database database;
    private @Nullable Map<String, String> byLot;

    Suppliers(Database database) {
        this.database = database;
    }

    String of(String lotId) {
        if (byLot == null) {
            byLot = database
                    .read(session -> session.createSelectionQuery("select lotId, supplier from LotRow", Entry.class)
                            .getResultList())
                    .stream()
                    .collect(Collectors.toMap(Entry::lotId, Entry::supplier));
        }
        return byLot.getOrDefault(lotId, "");
    }
}
