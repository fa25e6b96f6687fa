package org.epdinspect.service.inspection;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "review")
class ReviewRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long seq;

    long inspectionSeq;
    Instant madeAt;
    String content;
}
