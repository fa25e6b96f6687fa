package org.epdinspect.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.ChecklistItem;
import org.epdinspect.rules.profile.EditableLimit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ProfileEditor;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.idempotency.Answer;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.revision.Preview;
import org.epdinspect.service.revision.Revisions;
import org.epdinspect.service.storage.Page;

@Path("/api/v1")
@Tag(name = "Models")
@RolesAllowed(Permission.INSPECT)
class ModelsResource {
    private static final String LIMITS_EXAMPLE = "{\"limits/white.l/min\": 63}";

    record Model(
            @Schema(examples = "OKRA0213RWS800F41") String model,
            int revision,
            String maker,
            Geometry geometry,
            List<Ink> inks,
            List<TestPattern> patterns,
            List<EditableLimit> limits,
            List<ChecklistItem> checklist) {
        static Model of(Profile profile) {
            return new Model(
                    profile.id(),
                    profile.revision(),
                    profile.maker(),
                    profile.geometry(),
                    profile.inks(),
                    profile.patterns(),
                    ProfileEditor.limits(profile),
                    profile.checklist());
        }
    }

    record Proposal(
            @Schema(examples = "1") int baseRevision,
            @Schema(examples = LIMITS_EXAMPLE) Map<String, Double> limits) {
        Proposal {
            requireNumbers(limits);
        }
    }

    record NewRevision(
            @Schema(examples = "1") int baseRevision,
            @Schema(examples = LIMITS_EXAMPLE) Map<String, Double> limits,
            @Schema(examples = "QA, day shift") String name,

            @Schema(examples = "The customer's agreement asks for L* 63")
            String reason) {
        NewRevision {
            requireNumbers(limits);
        }
    }

    private final Models models;
    private final Revisions revisions;
    private final Idempotency idempotency;
    private final Caller caller;

    ModelsResource(Models models, Revisions revisions, Idempotency idempotency, Caller caller) {
        this.models = models;
        this.revisions = revisions;
        this.idempotency = idempotency;
        this.caller = caller;
    }

    @GET
    @Path("/models")
    @Operation(summary = "The latest revision of each model")
    public Page<Model> all() {
        return Page.whole(models.profiles().all()).map(Model::of);
    }

    @GET
    @Path("/models/{model}")
    @Operation(summary = "A model's geometry, patterns, limits and checklist")
    public Model get(String model) {
        return Model.of(latest(model));
    }

    @GET
    @Path("/models/{model}/revisions/{revision}")
    @Produces("application/yaml;charset=UTF-8")
    @Operation(summary = "One revision's profile, as YAML")
    public String revision(String model, int revision) {
        return models.profiles()
                .find(latest(model).id(), revision)
                .orElseThrow(() -> Refusal.notFound("{0} has no revision {1}.", "{0} 没有第 {1} 版。", model, revision))
                .source();
    }

    @POST
    @Path("/models/{model}/previews")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Which stored units would change verdict under other limits; nothing is saved")
    public Preview preview(String model, Proposal body) {
        return revisions.preview(latest(model).id(), body.baseRevision(), body.limits());
    }

    @POST
    @Path("/models/{model}/revisions")
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Save other limits as the next revision")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = Model.class, responseCode = "201")
    @Parameter(ref = Idempotency.HEADER)
    public Response save(String model, NewRevision body) {
        return idempotency.resumable(body, id -> {
            Profile saved = revisions.save(
                    latest(model).id(), body.baseRevision(), body.limits(), caller.signs(body.name(), body.reason()));
            return Answer.created(
                    "/api/v1/models/" + Addresses.encode(saved.id()) + "/revisions/" + saved.revision(),
                    Model.of(saved));
        });
    }

    private Profile latest(String model) {
        if (models.profiles().revisions(model).isEmpty()) {
            throw Refusal.notFound("There is no model {0}.", "型号 {0} 不存在。", model);
        }
        return models.profiles().get(model);
    }

    private static void requireNumbers(Map<String, Double> limits) {
        if (limits.values().stream().anyMatch(Objects::isNull)) {
            throw new BadInput("Each limit needs a number.", "每个限值都必须是数字。");
        }
    }
}
