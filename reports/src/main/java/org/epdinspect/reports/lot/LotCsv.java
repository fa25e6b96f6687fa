package org.epdinspect.reports.lot;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.epdinspect.reports.document.Csv;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.lot.AttemptColumns.Column;

/** Every attempt on one line, with its measurements and flaws.  */
public final class LotCsv {
    private LotCsv() {}

    /** The stream is left open. */
    public static void write(LotReport lot, Printing printing, OutputStream out) {
        List<Column> columns = new ArrayList<>(new AttemptColumns(lot, printing).columns());
        columns.add(new Column(printing.say("Flaws (mm)", "缺陷明细（mm）"), 0, attempt -> flaws(attempt, printing)));
        Csv.write(
                out,
                columns.stream().map(Column::head).toList(),
                csv -> lot.attempts()
                        .forEach(attempt -> csv.line(columns.stream()
                                .map(column -> column.value().apply(attempt))
                                .toList())));
    }

    private static String flaws(Attempt attempt, Printing printing) {
        return AttemptColumns.joined(attempt.measurements().flaws().stream()
                .map(flaw -> printing.say(
                        "{0} zone={1} x={2} y={3} L={4} W={5} contrast={6}",
                        "{0} 区域={1} x={2} y={3} L={4} W={5} 对比度={6}",
                        flaw.kind().label(),
                        flaw.zone(),
                        flaw.xMm(),
                        flaw.yMm(),
                        flaw.lengthMm(),
                        flaw.widthMm(),
                        flaw.contrastL())));
    }
}
