package org.epdinspect.service.storage;

import jakarta.inject.Singleton;

/** Named places in a log, which say how far some work has come. One that was never set is at 0. */
@Singleton
public final class Markers {
    private final Database database;

    public Markers(Database database) {
        this.database = database;
    }

    public long get(String name) {
        MarkerRow row = database.read(session -> session.get(MarkerRow.class, name));
        return row == null ? 0 : row.reached;
    }

    public void set(String name, long reached) {
        MarkerRow row = new MarkerRow();
        row.name = name;
        row.reached = reached;
        database.change(session -> session.upsert(row));
    }
}
