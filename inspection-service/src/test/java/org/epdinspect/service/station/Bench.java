package org.epdinspect.service.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.panel.emulator.EmulatedModule;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.StartGate;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.nest.EmulatedDevices;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.NestPlans;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;

/** A station of real nests over emulated devices, with one open lot. */
final class Bench implements AutoCloseable {
    static final String LOT = "L1";

    final EmulatedDevices devices = new EmulatedDevices();
    final Records records;
    final Stations stations;
    final Station station;

    /** One nest for each entry, which holds its further pins. */
    Bench(Path data, List<String> nests, StartGate... gates) {
        StringBuilder yaml = new StringBuilder("station: {name: line-1}\nnests:\n");
        for (int i = 0; i < nests.size(); i++) {
            yaml.append(devices.entry(i + 1, nests.get(i)));
        }
        records = new Records(data, yaml.toString());
        stations = new Stations(records, Fixtures.real(NestPlans.from(records.settings), devices), gates);
        station = stations.station;
        records.lots.open(NewLot.of(LOT, EmulatedDevices.MODEL.id(), 500), "test");
    }

    Bench calibrated() {
        station.nests()
                .forEach(nest -> stations.calibrations.adopt(nest.name(), EmulatedDevices.calibration(), "test", "qa"));
        return this;
    }

    EmulatedModule load(int nest, ModuleKind kind) {
        return devices.socket(nest).load(kind, 0);
    }

    UUID start(String serial, Integer nest) {
        return stations.start(LOT, serial, nest == null ? null : nest.toString());
    }

    Inspection inspect(String serial, int nest) {
        return station.await(start(serial, nest));
    }

    /** Starts a module with real refresh times, and returns in the middle of its first refresh. */
    EmulatedModule startSlowly(String serial, int nest) {
        EmulatedModule module = devices.socket(nest).load(ModuleKind.CLEAN, 1);
        start(serial, nest);
        Await.until("the module refreshes", () -> module.glass().coming() != null);
        return module;
    }

    void awaitState(int nest, NestStatus.State state) {
        Await.until(
                "nest " + nest + " is " + state,
                () -> station.nest(Integer.toString(nest)).state() == state);
    }

    /** What the database holds, whatever the station said. */
    Inspection stored(String serial) {
        return records.inspections
                .searchWhole(Inspections.Filter.ofSerial(serial), Paging.first(1))
                .items()
                .get(0);
    }

    static void assertRefused(String code, Runnable call) {
        assertThatThrownBy(call::run)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
    }

    static void assertError(Inspection inspection, String code) {
        Fault fault = inspection.evidence().fault();
        assertThat(inspection.summary().verdict()).isEqualTo(Verdict.ERROR);
        assertThat(fault.code()).as(fault.message().en()).isEqualTo(code);
        assertThat(List.of(
                        fault.cause().en(),
                        fault.cause().zh(),
                        fault.cure().en(),
                        fault.cure().zh()))
                .noneMatch(String::isBlank);
    }

    static void assertPass(Inspection inspection) {
        assertThat(inspection.summary().verdict())
                .as(inspection.result().summary())
                .isEqualTo(Verdict.PASS);
    }

    @Override
    public void close() {
        stations.close();
        records.close();
    }
}
