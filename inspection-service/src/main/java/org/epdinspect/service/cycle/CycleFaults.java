package org.epdinspect.service.cycle;

import java.time.Duration;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.LibraryFault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Refusal;
import org.jboss.logging.Logger;

/** The faults of a cycle as a whole. Those of the module, the camera and the analysis stand with each. */
public final class CycleFaults {
    public static final Fault STOPPED = new Fault(
            "station-stopped",
            new Text("The station was shut down during this cycle.", "工站在本次检测过程中被关闭。"),
            new Text("Inspect the module again once the station runs.", "请在工站恢复运行后重新检测该模组。"));

    static final String EMPTY_NEST = "empty-nest";

    private static final Logger LOG = Logger.getLogger(CycleFaults.class);

    private CycleFaults() {}

    /** Gives any failure a cause and a cure, so that a cycle always has a result. */
    public static Fault of(Throwable failure) {
        if (failure instanceof StationFault known) {
            return known.fault();
        }
        if (failure instanceof Refusal refusal) {
            return new Fault(refusal.code(), refusal.text(), new Text("Then inspect the module again.", "然后重新检测该模组。"));
        }
        LOG.error("A cycle failed unexpectedly", failure);
        if (failure instanceof LinkageError library) {
            return LibraryFault.of(library).fault();
        }
        return new Fault(
                "internal-error",
                Text.of("The station's software failed ({0}).", "工站软件出错（{0}）。", failure),
                new Text(
                        "Inspect the module again. If it happens again, restart the station and keep its log.",
                        "请重新检测该模组。若再次出现，请重启工站并保留日志。"));
    }

    public static Fault abortedBy(String account) {
        return new Fault(
                PanelFaults.ABORTED,
                Text.of("The cycle was aborted by {0}.", "检测已被 {0} 中止。", account),
                PanelFaults.aborted().fault().cure());
    }

    static StationFault analysisTooSlow(Duration waited) {
        return new StationFault(
                "analysis-timeout",
                Text.of("The analysis did not end within {0} s.", "分析未在 {0} 秒内完成。", waited.toSeconds()),
                new Text("Stop other programs on the station, then start again.", "请关闭工站上的其他程序后重新开始。"));
    }

    static Fault nobodyThere(Fault contact) {
        return new Fault(
                EMPTY_NEST,
                Text.of("{0} The camera sees an empty nest.", "{0}相机看到工位是空的。", contact.cause()),
                new Text(
                        "Seat the module, start again and leave it in until the verdict shows.",
                        "请放好模组后重新开始，并在显示结果前不要取出。"));
    }
}
