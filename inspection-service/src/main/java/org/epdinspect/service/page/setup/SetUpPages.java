package org.epdinspect.service.page.setup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Accounts;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.doctor.Diagnosis;
import org.epdinspect.service.doctor.Doctor;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.View;
import org.epdinspect.service.station.Reservation;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Markers;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** Each step's state is read from the station itself, so nobody ticks a step by hand. */
@Path("/")
@RolesAllowed(Permission.ADMINISTER)
class SetUpPages {
    /** {@code calibratedFor} are the models that it can inspect now. */
    record NestState(String name, boolean checked, List<String> calibratedFor) {}

    private final Pages pages;
    private final DataFolder folder;
    private final Fixtures fixtures;
    private final Station station;
    private final Calibrations calibrations;
    private final Models models;
    private final Accounts accounts;
    private final Lots lots;
    private final Markers markers;

    SetUpPages(
            Pages pages,
            DataFolder folder,
            Fixtures fixtures,
            Station station,
            Calibrations calibrations,
            Models models,
            Accounts accounts,
            Lots lots,
            Markers markers) {
        this.pages = pages;
        this.folder = folder;
        this.fixtures = fixtures;
        this.station = station;
        this.calibrations = calibrations;
        this.models = models;
        this.accounts = accounts;
        this.lots = lots;
        this.markers = markers;
    }

    @GET
    @Path("/getting-started")
    public Response show() {
        return steps("setup/steps")
                .with("found", List.of())
                .with("tried", "")
                .with("triedModel", "")
                .ok();
    }

    @POST
    @Path("/getting-started/checks")
    public Response check(@RestForm @Nullable String nest, @RestForm @Nullable String model) {
        Profile seated = models.profiles().get(Forms.text(model));
        try (Reservation reserved = station.reserve(Forms.text(nest), new Text("Hardware check", "硬件检查"))) {
            List<Diagnosis> found = reserved.use(fixture -> Doctor.examineSeated(fixture, seated));
            boolean sound = found.stream().noneMatch(one -> one.state() == Diagnosis.State.PROBLEM);
            markers.set(checkedMarker(reserved.nest()), sound ? 1 : 0);
            return steps("setup/steps$steps")
                    .with("found", found)
                    .with("tried", reserved.nest())
                    .with("triedModel", seated.id())
                    .ok();
        }
    }

    private View steps(String template) {
        List<NestState> nests = fixtures.all().stream().map(this::stateOf).toList();
        List<Role> roles = accounts.all().stream()
                .filter(Accounts.Account::enabled)
                .map(Accounts.Account::role)
                .toList();
        return pages.view(template)
                .with("settingsFile", folder.settings().toString())
                .with("simulated", fixtures.simulated())
                .with("models", models.profiles().all())
                .with("nests", nests)
                .with("checked", !nests.isEmpty() && nests.stream().allMatch(NestState::checked))
                .with(
                        "calibrated",
                        !nests.isEmpty()
                                && nests.stream()
                                        .noneMatch(one -> one.calibratedFor().isEmpty()))
                .with(
                        "missingRoles",
                        Stream.of(Role.OPERATOR, Role.QA)
                                .filter(role -> !roles.contains(role))
                                .toList())
                .with(
                        "hasLot",
                        !lots.search(Lots.Filter.ALL, Paging.first(1)).items().isEmpty());
    }

    private NestState stateOf(Fixture nest) {
        return new NestState(
                nest.name(),
                markers.get(checkedMarker(nest.name())) == 1,
                models.profiles().all().stream()
                        .filter(model -> calibrations.isReady(nest, model))
                        .map(Profile::id)
                        .toList());
    }

    /** A check of a simulated nest says nothing about the real one of that name. */
    private String checkedMarker(String nest) {
        return (fixtures.simulated() ? "checked-simulated:" : "checked:") + nest;
    }
}
