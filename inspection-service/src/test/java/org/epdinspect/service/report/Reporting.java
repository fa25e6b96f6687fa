package org.epdinspect.service.report;

import org.epdinspect.service.testing.Records;

/** The report beans over {@link Records}. */
final class Reporting {
    final UnitPictures pictures;
    final LotReports reports;
    final LotFigures figures;

    Reporting(Records records) {
        pictures = new UnitPictures(records.inspections, records.pictures, records.models, records.folder);
        LotAttempts attempts = new LotAttempts(records.inspections, pictures, records.events);
        reports = new LotReports(
                records.lots, records.units, records.dispositions, records.models, attempts, records.station);
        figures = new LotFigures(records.lots, reports, attempts);
    }
}
