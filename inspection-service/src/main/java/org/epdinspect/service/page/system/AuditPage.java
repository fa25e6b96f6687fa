package org.epdinspect.service.page.system;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.AuditTrail.AuditEntry;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Links;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.DECIDE)
class AuditPage {
    /** {@code link} leads to the subject's page, where it has one. */
    record Row(
            AuditEntry entry,
            Text label,
            Text detail,
            @Nullable Text reason,
            @Nullable String link) {}

    private static final Map<String, Text> LABELS = Map.ofEntries(
            label("account.created", "Account created", "创建账户"),
            label("account.changed", "Account changed", "修改账户"),
            label("token.created", "Token created", "创建令牌"),
            label("token.revoked", "Token revoked", "吊销令牌"),
            label("calibration.adopted", "Calibration activated", "启用校准"),
            label("calibration.uploaded", "Calibration uploaded", "上传校准"),
            label("challenge.registered", "Challenge part registered", "登记点检样件"),
            label("challenge.retired", "Challenge part retired", "停用点检样件"),
            label("challenge.right", "Challenge part correct", "点检判定正确"),
            label("challenge.misjudged", "Wrong verdict on a challenge part", "点检误判"),
            label("challenge.inconclusive", "Challenge part not measured", "点检未能测量"),
            label("challenge.released", "Production released", "恢复生产"),
            label("drift.started", "Drift check started", "开始漂移检查"),
            label("drift.finished", "Drift check finished", "完成漂移检查"),
            label("drift.abandoned", "Drift check abandoned", "放弃漂移检查"),
            label("gauge.started", "Gauge study started", "开始量具研究"),
            label("gauge.finished", "Gauge study finished", "完成量具研究"),
            label("gauge.abandoned", "Gauge study abandoned", "放弃量具研究"),
            label("reliability.started", "Reliability run started", "开始可靠性试验"),
            label("reliability.exposed", "Exposure started", "开始施加试验条件"),
            label("reliability.recovering", "Recovery started", "开始恢复"),
            label("reliability.finished", "Reliability run finished", "完成可靠性试验"),
            label("reliability.closed", "Reliability run closed", "终止可靠性试验"),
            label("replay.started", "Replay started", "开始重新分析"),
            label("replay.done", "Replay finished", "完成重新分析"),
            label("replay.stopped", "Replay stopped", "停止重新分析"),
            label("inspection.decided", "Unit decided", "人工判定"),
            label("inspection.reclassified", "Flaw reclassified", "更改缺陷类型"),
            label("inspection.voided", "Attempt voided", "作废检测"),
            label("inspection.taken-back", "Decision taken back", "撤销判定"),
            label("lot.sample-rejected", "Sample rejected", "样本判为拒收"),
            label("lot.accepted", "Lot accepted", "接收批次"),
            label("lot.rejected", "Lot rejected", "拒收批次"),
            label("lot.held", "Lot held", "暂扣批次"),
            label("lot.reopened", "Lot reopened", "重新打开批次"),
            label("lot.changed", "Lot changed", "修改批次"),
            label("lot.serials-listed", "Serial list set", "设置序列号清单"),
            label("data.restored", "Restored from a backup", "已从备份恢复"),
            label("route-check.skipped", "Route check skipped", "跳过工艺路线校验"),
            label("outbox.resent", "Messages resent", "重发消息"),
            label("outbox.refilled", "Outbox refilled", "重新填充发件箱"),
            label("pictures.thinned", "Old pictures deleted", "清理图片"),
            label("plant.conflict", "Conflict with the plant", "与工厂服务器冲突"),
            label("profile.revised", "Limits revised", "修订限值"),
            label("sampling.switched", "Inspection severity switched", "转移抽样严格度"));

    private final Pages pages;
    private final AuditTrail audit;
    private final Models models;

    AuditPage(Pages pages, AuditTrail audit, Models models) {
        this.pages = pages;
        this.audit = audit;
        this.models = models;
    }

    @GET
    @Path("/audit")
    public Response find(
            @RestQuery @Nullable String action,
            @RestQuery @Nullable String subject,
            @RestQuery @Nullable String cursor) {
        return pages.view("system/audit")
                .with(
                        "rows",
                        audit.search(action, Forms.text(subject).strip(), Paging.of(cursor, null))
                                .map(this::row))
                .with(
                        "actions",
                        LABELS.entrySet().stream()
                                .sorted(Map.Entry.comparingByKey())
                                .toList())
                .ok();
    }

    private Row row(AuditEntry entry) {
        String link =
                switch (entry.action().replaceFirst("\\..*", "")) {
                    case "lot" -> Links.lot(entry.subject());
                    case "profile", "sampling" -> Links.model(entry.subject());
                    case "inspection" -> "/units/" + Addresses.encode(entry.subject());
                    default -> null;
                };
        return new Row(
                entry,
                LABELS.getOrDefault(entry.action(), Text.verbatim(entry.action())),
                AuditWords.detail(entry, models.profiles()),
                AuditWords.reason(entry),
                link);
    }

    private static Map.Entry<String, Text> label(String action, String en, String zh) {
        return Map.entry(action, new Text(en, zh));
    }
}
