package org.epdinspect.service.lot;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.epdinspect.rules.sampling.Severity;

@Entity
@Table(name = "switching")
class SwitchingRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long seq;

    String model;
    String supplier;

    @Enumerated(EnumType.STRING)
    Severity defectClass;

    String stateJson;
}
