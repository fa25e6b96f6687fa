package org.epdinspect.service.proof;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "proof")
class ProofRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long seq;

    UUID id;
    String kind;
    int format;
    String subject;

    /** The kind while the record is open, so that one short index finds the open ones. */
    @Nullable
    String openKind;

    String content;
}
