package org.epdinspect.service.nest;

import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.RunMode;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;

/** All nests of a station. */
public final class Fixtures implements AutoCloseable {
    public static final int MOST_NESTS = 8;

    private static final int DEMO_NESTS = 4;
    private static final Duration DEMO_REFRESH = Duration.ofMillis(1500);

    private final List<Fixture> all;
    private final @Nullable SimulatedLine line;
    private final boolean simulated;
    private final Runnable closing;

    private Fixtures(List<Fixture> all, @Nullable SimulatedLine line, boolean simulated, Runnable closing) {
        this.all = all;
        this.line = line;
        this.simulated = simulated;
        this.closing = closing;
    }

    public static Fixtures of(RunMode mode, Settings settings, Supplier<Profiles> profiles, Clock clock) {
        return switch (mode) {
            case HARDWARE -> real(NestPlans.from(settings), Devices.ofThisComputer());
            case SIMULATED -> simulated(new SimulatedLine(profiles, 0, clock), 1, profile -> Duration.ZERO);
            case DEMO -> simulated(new SimulatedLine(profiles, 0, clock), DEMO_NESTS, profile -> DEMO_REFRESH);
        };
    }

    /** Touches no device until a nest connects. */
    public static Fixtures real(List<NestPlan> plans, Devices devices) {
        Map<String, Camera> cameras = Cameras.open(plans, devices);
        boolean trial = plans.stream().anyMatch(plan -> plan.camera().folder() != null);
        Lighting lighting = new Lighting(Lighting.LED_DELAY);
        List<RealFixture> fixtures = plans.stream()
                .map(plan -> new RealFixture(
                        plan, devices, Objects.requireNonNull(cameras.get(plan.name())), lighting, trial))
                .toList();
        return new Fixtures(List.copyOf(fixtures), null, trial, () -> {
            fixtures.forEach(RealFixture::darken);
            devices.close();
            cameras.values().forEach(Camera::close);
        });
    }

    /** The nests are named from "1" up. */
    public static Fixtures simulated(SimulatedLine line, int nests, Function<Profile, Duration> refreshTime) {
        List<Fixture> fixtures = IntStream.rangeClosed(1, nests)
                .<Fixture>mapToObj(number -> new SimulatedFixture(Integer.toString(number), line, refreshTime))
                .toList();
        return new Fixtures(fixtures, line, true, () -> {});
    }

    public List<Fixture> all() {
        return all;
    }

    /** Present exactly if the modules and the optics are simulated. */
    public Optional<SimulatedLine> line() {
        return Optional.ofNullable(line);
    }

    /**
     * Whether results are marked as simulated. One camera that plays saved pictures marks those of the whole station,
     * because a lot takes units from any nest and never mixes the two kinds.
     */
    public boolean simulated() {
        return simulated;
    }

    public Fixture named(String name) {
        requireAny();
        return all.stream()
                .filter(fixture -> fixture.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(
                        "There is no nest \"{0}\". The nests are: {1}.", "工位“{0}”不存在。现有工位：{1}。", name, names()));
    }

    public String names() {
        return all.stream().map(Fixture::name).collect(Collectors.joining(", "));
    }

    public void requireAny() {
        if (all.isEmpty()) {
            throw Refusal.conflict(
                    "no-nests",
                    "There are no nests here: the settings file has no \"nests\" section. Add one, or try --simulate.",
                    "此处没有工位：设置文件中没有“nests”段落。请添加该段落，或使用 --simulate 试用。");
        }
    }

    /**
     * Connects every nest before any is used, so that no chip select floats while another nest talks. Returns the
     * faults of those that could not, by name.
     */
    public Map<String, Fault> connect() {
        Map<String, Fault> faults = new LinkedHashMap<>();
        for (Fixture fixture : all) {
            try {
                fixture.connect();
            } catch (StationFault absent) {
                faults.put(fixture.name(), absent.fault());
            }
        }
        return faults;
    }

    /** Switches every module and lamp off, and releases the cameras. */
    @Override
    public void close() {
        closing.run();
    }
}
