package org.epdinspect.service.nest;

import java.time.Duration;
import java.util.function.Function;
import org.epdinspect.camera.calibration.Board;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.Checkerboard;
import org.epdinspect.camera.simulation.Glass;
import org.epdinspect.camera.simulation.Mishap;
import org.epdinspect.camera.simulation.SimulatedCamera;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.panel.driver.Panel;
import org.epdinspect.panel.emulator.EmulatedModule;
import org.epdinspect.panel.emulator.InjectedFault;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.cycle.Seat;

/** A nest whose wire and lens are simulated: the real driver talks to an emulated chip, and the camera renders its glass. */
final class SimulatedFixture implements Fixture {
    /** Late enough for the first photos to show a module. */
    private static final int PULLED_OUT_IN_REFRESH = 3;

    private final String name;
    private final SimulatedLine line;
    private final Function<Profile, Duration> refreshTime;

    SimulatedFixture(String name, SimulatedLine line, Function<Profile, Duration> refreshTime) {
        this.name = name;
        this.line = line;
        this.refreshTime = refreshTime;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Loading loading() {
        return Loading.BY_ITSELF;
    }

    @Override
    public Duration calibrationMaxAge() {
        return NestEntry.DEFAULT_CALIBRATION_MAX_AGE;
    }

    @Override
    public Seat seat(Profile profile, String serial) {
        boolean slow = new SerialWords(serial).has("SLOW");
        return seat(profile, serial, slow ? profile.chip().refreshTime() : refreshTime.apply(profile));
    }

    @Override
    public Photo photograph(Profile profile, Subject subject) {
        if (subject instanceof Subject.RestingModule module) {
            Seat seat = seat(profile, module.serial(), Duration.ZERO);
            seat.panel().show(profile.frame(module.showing()));
            return seat.camera().capture();
        }
        if (subject instanceof Subject.PrintedBoard printed) {
            Board board = printed.board();
            return line.rig(profile)
                    .checkerboard(new Checkerboard(board.cornersAlong(), board.cornersAcross(), board.squareMm()));
        }
        return subject instanceof Subject.FlatCard
                ? line.rig(profile).flatCard()
                : photograph(profile, new Subject.RestingModule(SimulatedLine.REFERENCE, TestPattern.WHITE));
    }

    private Seat seat(Profile profile, String serial, Duration refresh) {
        SerialWords words = new SerialWords(serial);
        SimulatedModule module = line.moduleToSeat(profile, serial);
        long seating = line.nextSeating(serial);
        double pace = (double) refresh.toNanos() / profile.chip().refreshTime().toNanos();
        EmulatedModule chip = new EmulatedModule(profile, seating, pace);
        words.find(InjectedFault.class).ifPresent(fault -> inject(fault, chip));

        SimulatedCamera camera = new SimulatedCamera(
                line.rig(profile),
                () -> new Glass(chip.glass().current(), chip.glass().previous()));
        camera.seat(module, seating, words.find(Mishap.class).orElse(Mishap.NONE));
        Camera lit = new Lighting(Duration.ZERO).over(camera, words.has("NO-SIDE-LIGHT") ? null : camera::light);
        return new Seat(profile, new Panel(chip, profile, chip), lit, refresh);
    }

    private static void inject(InjectedFault fault, EmulatedModule chip) {
        switch (fault) {
            case PULLED_OUT -> chip.injectDuringRefresh(fault, PULLED_OUT_IN_REFRESH);
            case BUSY_STUCK_HIGH -> chip.injectDuringRefresh(fault, 1);
            default -> chip.inject(fault);
        }
    }
}
