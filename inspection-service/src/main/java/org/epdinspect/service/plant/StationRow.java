package org.epdinspect.service.plant;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "station")
class StationRow {
    @Id
    String name;

    String content;
}
