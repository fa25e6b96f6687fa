package org.epdinspect.service.lot;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "listed_serial")
class ListedSerialRow {
    @Id
    String lotId;

    @Id
    String serial;
}
