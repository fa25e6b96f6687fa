package org.epdinspect.service.doctor;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.epdinspect.camera.analysis.Analysis;
import org.epdinspect.camera.analysis.Analyzer;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.camera.source.Control;
import org.epdinspect.camera.view.PictureQuality;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.panel.driver.ChipReport;
import org.epdinspect.panel.driver.Refresh;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Supply;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.cycle.Seat;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.nest.SimulatedLine;
import org.epdinspect.service.nest.Subject;
import org.jspecify.annotations.Nullable;

/** Tries one nest's devices, from the pins to the picture that the camera sees. */
final class NestChecks {
    private static final Text DEVICES = new Text("devices", "设备");
    private static final Text WIRING = new Text("wiring", "接线");
    private static final Text SUPPLY = new Text("supply", "电源");
    private static final Text CAMERA = new Text("camera", "相机");
    private static final Text PICTURE = new Text("picture", "画面");

    private static final Text SIDE_LIGHT = new Text("side light", "侧光");

    private final Fixture nest;
    private final Consumer<Diagnosis> findings;

    NestChecks(Fixture nest, Consumer<Diagnosis> findings) {
        this.nest = nest;
        this.findings = findings;
    }

    /** Unless a module of the profile is {@code seated}, the profile only sizes a simulated nest. */
    void examine(@Nullable Fault unconnected, Profile profile, boolean seated, @Nullable Calibration calibration) {
        findings.accept(
                unconnected == null
                        ? Diagnosis.ok(
                                DEVICES,
                                new Text(
                                        "The pins, the bus and any sensor are there and permitted.",
                                        "引脚、总线及传感器均存在且有权使用。"))
                        : Diagnosis.problem(DEVICES, unconnected));
        Optional<Photo> view = attempt(CAMERA, () -> nest.photograph(profile, new Subject.Anything()));
        Optional<PictureQuality> quality = view.flatMap(photo -> attempt(CAMERA, () -> PictureQuality.of(photo)));
        quality.ifPresent(picture -> findings.accept(Diagnosis.ok(
                CAMERA,
                Text.of("It gives pictures of {0}×{1}.", "图像尺寸为 {0}×{1}。", picture.width(), picture.height()))));

        if (unconnected == null && quality.isPresent()) {
            attempt(CAMERA, nest.seat(profile, SimulatedLine.REFERENCE).camera()::looseControls)
                    .filter(loose -> !loose.isEmpty())
                    .ifPresent(this::reportLoose);
        }
        Optional<Map<TestPattern, Photo>> photos = Optional.empty();
        if (!seated) {
            findings.accept(Diagnosis.skipped(
                    new Text("wiring and resolution", "接线与分辨率"),
                    new Text("No module was powered.", "未给模组上电。"),
                    new Text(
                            "Put a good module in the nest, and name it with --model.",
                            "请在工位中放入一件良品，并用 --model 指明型号。")));
        } else if (unconnected == null) {
            photos = drive(nest.seat(profile, SimulatedLine.REFERENCE), quality.isPresent());
        }
        if (nest.cameraToSet().filter(camera -> !camera.isSet()).isPresent()) {
            findings.accept(Diagnosis.skipped(
                    PICTURE,
                    new Text(
                            "The Pi camera's exposure, colour gains and focus have not been found yet.",
                            "尚未确定树莓派相机的曝光、色彩增益和对焦。"),
                    new Text("Calibrate the nest. The first step finds them.", "请校准该工位，第一步即会确定这些数值。")));
            return;
        }
        photos.flatMap(set ->
                        attempt(CAMERA, () -> PictureQuality.of(Objects.requireNonNull(set.get(TestPattern.BARS_V)))))
                .or(() -> quality)
                .ifPresent(picture -> PictureChecks.of(picture).forEach(this::reportPicture));
        photos.map(set -> set.get(TestPattern.WHITE))
                .flatMap(white -> attempt(CAMERA, () -> PictureChecks.colour(white)))
                .ifPresent(this::reportPicture);
        photos.flatMap(set -> attempt(PICTURE, () -> new Analyzer(profile, calibration).analyze(set)))
                .ifPresent(analysis -> examinePicture(analysis, profile));
    }

    /** Shows every pattern, and photographs each if the camera works. */
    private Optional<Map<TestPattern, Photo>> drive(Seat seat, boolean withCamera) {
        Optional<Optional<ChipReport>> answer = attempt(WIRING, seat.panel()::question);
        if (answer.isEmpty()) {
            return Optional.empty();
        }
        answer.get().ifPresent(this::examineChip);
        Map<TestPattern, Photo> photos = new EnumMap<>(TestPattern.class);
        for (TestPattern pattern : seat.profile().patterns()) {
            if (!seat.camera().offers(pattern)) {
                continue;
            }
            Optional<Refresh> refresh =
                    attempt(WIRING, () -> seat.panel().show(seat.profile().frame(pattern)));
            if (pattern == TestPattern.BLACK) {
                refresh.ifPresent(first -> examineRefresh(first, seat.profile()));
            }
            Optional<Photo> photo = refresh.filter(shown -> withCamera)
                    .flatMap(shown -> attempt(CAMERA, () -> seat.camera().capture(pattern)));
            if (photo.isEmpty()) {
                return Optional.empty();
            }
            photos.put(pattern, photo.get());
            if (pattern == TestPattern.BLACK) {
                examineSideLight(seat.camera(), photo.get());
            }
        }
        return Optional.of(photos);
    }

    private void examineSideLight(Camera camera, Photo black) {
        attempt(SIDE_LIGHT, () -> camera.captureSide().map(side -> Analyzer.sideShare(black, side)))
                .flatMap(share -> share)
                .ifPresent(share -> findings.accept(Diagnosis.ok(
                        SIDE_LIGHT,
                        Text.of(
                                "Both lamps switch. The side light gives {0} % of the main lamp's light.",
                                "两个光源均可正常开关。侧光的亮度为主光源的 {0} %。", Math.round(share * 100)))));
    }

    private void reportLoose(Map<Control, Integer> controls) {
        String keys = controls.entrySet().stream()
                .map(control -> (control.getKey() == Control.BACKLIGHT_COMPENSATION
                                ? "backlightCompensation"
                                : control.getKey().name().toLowerCase(Locale.ROOT))
                        + ": " + control.getValue())
                .collect(Collectors.joining(", "));
        findings.accept(Diagnosis.problem(
                CAMERA,
                Text.of(
                        "The settings do not hold these controls, so a replug or another program can change them: {0}.",
                        "设置中未固定以下控制项，重新插拔或其他程序可能改变它们：{0}。", keys),
                new Text(
                        "Add them under camera.video, with sharpness and backlightCompensation at their lowest. If that changes a value, calibrate again.",
                        "请将它们加到 camera.video 下，并将 sharpness 和 backlightCompensation 设为最低值。若数值有变，请重新校准。")));
    }

    private void reportPicture(Diagnosis found) {
        findings.accept(nest.cameraToSet().isPresent() ? PictureChecks.leftToTheGuide(found) : found);
    }

    private void examineChip(ChipReport chip) {
        findings.accept(Diagnosis.ok(WIRING, new Text("The chip answers reads with its id.", "芯片可读，ID 正确。")));
        if (Boolean.TRUE.equals(chip.supplyLow())) {
            findings.accept(Diagnosis.problem(
                    SUPPLY,
                    new Text("The chip reports less than 2.2 V under load.", "芯片报告带载电压低于 2.2 V。"),
                    new Text("Check the 3.3 V wire, the power switch and the shunt.", "请检查 3.3 V 线、电源开关和采样电阻。")));
        }
    }

    private void examineRefresh(Refresh refresh, Profile profile) {
        findings.accept(Diagnosis.ok(
                WIRING,
                Text.of(
                        "BUSY rose and fell. A refresh took {0} s; the profile expects {1} s.",
                        "BUSY 正常升降。刷新用时 {0} 秒；型号配置预期 {1} 秒。",
                        Math.round(refresh.took().toMillis() / 100.0) / 10.0,
                        profile.chip().refreshTime().toMillis() / 1000.0)));
        Supply supply = refresh.supply();
        if (supply != null) {
            findings.accept(Diagnosis.ok(
                    SUPPLY,
                    Text.of(
                            "A refresh drew {0} mA on average.",
                            "刷新平均电流 {0} mA。", Math.round(supply.meanMilliamps() * 10) / 10.0)));
        }
    }

    private void examinePicture(Analysis analysis, Profile profile) {
        List<DisplayFault> wrong = analysis.measurements().displayFaults();
        findings.accept(
                wrong.isEmpty()
                        ? Diagnosis.ok(
                                PICTURE, new Text("The camera sees each pattern that was sent.", "相机看到的画面与发送的一致。"))
                        : Diagnosis.problem(
                                PICTURE,
                                wrong.get(0).detail(),
                                Text.of(
                                        "Check that the module is a good {0}, that this camera looks at this nest, and the data, clock and dataCommand wires.",
                                        "请确认模组是 {0} 良品、相机对准的是本工位，并检查 data、clock 和 dataCommand 接线。", profile.id())));
        Pose pose = analysis.poses().get(TestPattern.BARS_V);
        if (pose != null) {
            findings.accept(
                    PictureChecks.resolution(pose.mmPerPx(profile.geometry().activeArea())));
        }
    }

    /** An abort ends all checks. */
    private <T> Optional<T> attempt(Text topic, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (StationFault fault) {
            if (Thread.currentThread().isInterrupted()) {
                throw fault;
            }
            findings.accept(Diagnosis.problem(topic, withWiringCure(fault.fault())));
            return Optional.empty();
        }
    }

    /** In production a contact fault asks for a reseat; at set-up the wires are as likely. */
    private static Fault withWiringCure(Fault fault) {
        if (!PanelFaults.isContact(fault.code())) {
            return fault;
        }
        return new Fault(
                fault.code(),
                fault.cause(),
                Text.of(
                        "{0} If that does not help, compare the busy, reset, power and chipSelect wires with the settings.",
                        "{0}若仍无效，请核对 busy、reset、power 和 chipSelect 接线与设置是否一致。", fault.cure()));
    }
}
