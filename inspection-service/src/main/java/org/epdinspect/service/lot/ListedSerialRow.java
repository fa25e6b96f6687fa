package org.epdinspect.service.lot;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;

@Entity
@Table(name = "listed_serial")
@IdClass(ListedSerialRow.Key.class)
class ListedSerialRow {
    record Key(String lotId, String serial) {}

    @Id
    String lotId;

    @Id
    String serial;
}
