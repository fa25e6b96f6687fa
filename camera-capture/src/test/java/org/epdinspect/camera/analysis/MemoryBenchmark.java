package org.epdinspect.camera.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;

/** Resident memory, on Linux, while one thread analyses dusty units of seven 5-megapixel pictures. Argument: how many (1000). */
public final class MemoryBenchmark {
    private static final int DIFFERENT_UNITS = 8;
    private static final long MAX_MEGABYTES = 700;

    private record Unit(Map<TestPattern, Photo> photos, Photo side) {}

    private MemoryBenchmark() {}

    public static void main(String[] args) throws IOException {
        int units = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        Station station = SpeedBenchmark.jpegStation(5);
        List<Unit> sets = LongStream.range(0, DIFFERENT_UNITS)
                .mapToObj(number -> station.rig()
                        .seat(
                                station.batch()
                                        .dusty(
                                                station.batch()
                                                        .evenMix(5 * number)
                                                        .kind(),
                                                number),
                                1))
                .map(seating -> new Unit(seating.captureSet(), seating.sidePhoto()))
                .toList();
        long highest = 0;
        System.out.println("units  resident MB  matrices held");
        for (int done = 1; done <= units; done++) {
            Unit unit = sets.get(done % sets.size());
            station.analyzer().analyze(unit.photos, unit.side);
            highest = Math.max(highest, megabytes("VmRSS"));
            if (done % Math.max(1, units / 10) == 0) {
                System.out.printf("%5d  %11d  %13d%n", done, megabytes("VmRSS"), Mats.unreleased());
            }
        }
        System.out.printf(
                "Highest after a unit: %d MB. Peak, with rendering and calibration: %d MB.%n",
                highest, megabytes("VmHWM"));
        System.exit(megabytes("VmHWM") < MAX_MEGABYTES && Mats.unreleased() == 0 ? 0 : 1);
    }

    private static long megabytes(String field) throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith(field))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000)
                .sum();
    }
}
