package org.epdinspect.service.inspection;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Apart from its inspection's row, so that lists do not read it. */
@Entity
@Table(name = "evidence")
class EvidenceRow {
    @Id
    long inspectionSeq;

    String content;
}
