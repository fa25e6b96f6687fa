package org.epdinspect.service.quality;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "fact_block")
class FactBlockRow {
    @Id
    long number;

    int format;
    long firstMillis;
    long lastMillis;
    byte[] content;

    static FactBlockRow of(FactBlock block) {
        FactBlockRow row = new FactBlockRow();
        row.number = block.number();
        row.format = FactBlock.FORMAT;
        row.firstMillis = block.head().firstMillis();
        row.lastMillis = block.head().lastMillis();
        row.content = block.content();
        return row;
    }
}
