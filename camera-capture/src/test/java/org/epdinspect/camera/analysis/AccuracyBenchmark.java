package org.epdinspect.camera.analysis;

import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.fault.StationFault;

/**
 * Escapes, false rejects, reviews and errors of measurement over seeded modules, on seeded cameras of 2 to 12
 * megapixels. Arguments: the number of cameras (40), of modules on each (26), and the first camera's seed (0).
 */
public final class AccuracyBenchmark {
    private AccuracyBenchmark() {}

    public static void main(String[] args) {
        int cameras = args.length > 0 ? Integer.parseInt(args[0]) : 40;
        int modules = args.length > 1 ? Integer.parseInt(args[1]) : 26;
        int first = args.length > 2 ? Integer.parseInt(args[2]) : 0;
        Tally tally = new Tally();
        int refused = 0;
        for (int camera = first; camera < first + cameras; camera++) {
            try {
                run(Station.seeded(camera), camera, modules, tally);
                System.err.println("so far: " + tally);
            } catch (StationFault fault) {
                System.out.printf("camera %d: calibration refused: %s%n", camera, fault.getMessage());
                refused++;
            }
        }
        System.out.printf("%nSimulated, on %d cameras (%d refused): %s%n", cameras, refused, tally);
        System.exit(tally.count("escapes") == 0 ? 0 : 1);
    }

    /** Two in three go through every kind of flaw in turn; the others are as a line makes them. Four in five are dusty. */
    static SimulatedModule module(Batch batch, long number) {
        SimulatedModule clean = number % 3 == 0 ? batch.production(number) : batch.evenMix(number - number / 3);
        return number % 5 == 0 ? clean : batch.dusty(clean.kind(), number);
    }

    private static void run(Station station, int camera, int modules, Tally tally) {
        System.err.printf("camera %d: %s, %s%n", camera, station.profile().id(), station.rig());
        for (int i = 0; i < modules; i++) {
            long number = (long) camera * modules + i;
            SimulatedModule module = module(station.batch(), number);
            tally.add(station, module)
                    .forEach(problem ->
                            System.out.printf("camera %d, module %d (%s): %s%n", camera, number, module, problem));
        }
    }
}
