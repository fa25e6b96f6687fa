package org.epdinspect.service.storage;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "marker")
class MarkerRow {
    @Id
    String name;

    long reached;
}
