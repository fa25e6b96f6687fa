package org.epdinspect.service.report;

import org.epdinspect.reports.lot.LotReport;
import org.epdinspect.service.testing.Records;

/** The report beans over {@link Records}. */
public final class Reporting {
    final UnitPictures pictures;
    final LotReports reports;
    final LotFigures figures;

    public Reporting(Records records) {
        pictures = new UnitPictures(records.inspections, records.pictures, records.models, records.folder);
        LotAttempts attempts = new LotAttempts(records.inspections, pictures, records.events);
        reports = new LotReports(
                records.lots, records.units, records.dispositions, records.models, attempts, records.station);
        figures = new LotFigures(records.lots, reports, attempts);
    }

    public LotReport report(String lotId) {
        return reports.of(lotId);
    }

    public int unitsOnLabels(String lotId) {
        return reports.shipment(lotId, 100).units();
    }
}
