package org.epdinspect.service.station;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;

/**
 * Times simulated units with the datasheet's refresh times, as {@code simulate --real-time} runs them, on one nest and
 * on four. The process also renders the pictures, which a real station does not. Arguments: [MODEL [UNITS A NEST]].
 */
public final class ThroughputBenchmark {
    private static final double MOST_OVERHEAD_SECONDS = 1;
    private static final double LEAST_SPEED_UP = 3.5;

    private record Figures(double unitsPerHour, double worstOverheadSeconds) {}

    private ThroughputBenchmark() {}

    public static void main(String[] args) {
        Profile profile = Profiles.builtIn().get(args.length > 0 ? args[0] : "DEPG0213BNS800F41");
        int unitsANest = args.length > 1 ? Integer.parseInt(args[1]) : 4;
        SimulatedLot lot = new SimulatedLot(Profiles.builtIn(), profile, 1);
        lot.run(3, 1, false, warmUp -> {});

        Figures one = measure(lot, profile, 1, unitsANest);
        Figures four = measure(lot, profile, 4, unitsANest);

        double overhead = Math.max(one.worstOverheadSeconds(), four.worstOverheadSeconds());
        double speedUp = four.unitsPerHour() / one.unitsPerHour();
        System.out.printf(
                "A unit takes at most %.2f s beyond its refreshes (target: %.0f s). Four nests give %.2f times one nest's throughput (target: %.1f).%n",
                overhead, MOST_OVERHEAD_SECONDS, speedUp, LEAST_SPEED_UP);
        System.exit(overhead <= MOST_OVERHEAD_SECONDS && speedUp >= LEAST_SPEED_UP ? 0 : 1);
    }

    private static Figures measure(SimulatedLot lot, Profile profile, int nests, int unitsANest) {
        double refreshes = profile.chip().refreshTime().toMillis()
                / 1000.0
                * profile.patterns().size();
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        List<Map<String, Long>> stages = new ArrayList<>();
        int units = nests * unitsANest;
        long cpuBefore = system.getProcessCpuTime();
        long start = System.nanoTime();
        lot.run(units, nests, true, trial -> {
            if (trial.capture().fault() != null) {
                throw new StationFault(trial.capture().fault());
            }
            stages.add(trial.capture().stageMillis());
        });
        double seconds = (System.nanoTime() - start) / 1e9;
        var cycleMillis = stages.stream().mapToLong(unit -> unit.get("cycle")).summaryStatistics();
        double worst = cycleMillis.getMax() / 1000.0 - refreshes;

        System.out.printf(
                "%s, %d nest(s), %d simulated units: %.0f units/h; beyond %.0f s of refreshes %.2f s a unit on average, %.2f s at worst; CPU %.2f s a unit%n",
                profile.id(),
                nests,
                units,
                3600 * units / seconds,
                refreshes,
                cycleMillis.getAverage() / 1000 - refreshes,
                worst,
                (system.getProcessCpuTime() - cpuBefore) / 1e9 / units);
        System.out.println("  mean ms: "
                + stages.stream()
                        .flatMap(unit -> unit.entrySet().stream())
                        .collect(Collectors.groupingBy(
                                Map.Entry::getKey,
                                LinkedHashMap::new,
                                Collectors.collectingAndThen(
                                        Collectors.averagingLong(Map.Entry::getValue), Math::round))));
        return new Figures(3600 * units / seconds, worst);
    }
}
