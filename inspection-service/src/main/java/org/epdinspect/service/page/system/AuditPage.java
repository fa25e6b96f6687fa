package org.epdinspect.service.page.system;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Set;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.AuditTrail.AuditEntry;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.Counts;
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
            @Nullable String link) {}

    private static final Set<String> DECISIONS = Set.of("lot.accepted", "lot.rejected", "lot.held", "lot.reopened");
    private static final Map<String, Text> LABELS = Map.ofEntries(
            label("account.created", "Account created", "创建账户"),
            label("account.changed", "Account changed", "修改账户"),
            label("token.created", "Token created", "创建令牌"),
            label("token.revoked", "Token revoked", "吊销令牌"),
            label("calibration.adopted", "Calibration adopted", "启用校准"),
            label("calibration.uploaded", "Calibration uploaded", "上传校准"),
            label("challenge.registered", "Challenge part registered", "登记点检样件"),
            label("challenge.retired", "Challenge part retired", "停用点检样件"),
            label("challenge.right", "Challenge part judged right", "点检判定正确"),
            label("challenge.misjudged", "Challenge part misjudged", "点检误判"),
            label("challenge.released", "Production released", "恢复生产"),
            label("drift.started", "Drift check started", "开始漂移检查"),
            label("drift.finished", "Drift check finished", "完成漂移检查"),
            label("drift.abandoned", "Drift check abandoned", "放弃漂移检查"),
            label("gauge.started", "Gauge study started", "开始量具研究"),
            label("gauge.finished", "Gauge study finished", "完成量具研究"),
            label("gauge.abandoned", "Gauge study abandoned", "放弃量具研究"),
            label("reliability.started", "Reliability run started", "开始可靠性试验"),
            label("reliability.exposed", "Exposure begun", "开始施加试验条件"),
            label("reliability.recovering", "Recovery begun", "开始恢复"),
            label("reliability.finished", "Reliability run finished", "完成可靠性试验"),
            label("reliability.closed", "Reliability run closed", "终止可靠性试验"),
            label("replay.started", "Replay started", "开始重新分析"),
            label("replay.done", "Replay finished", "完成重新分析"),
            label("replay.stopped", "Replay stopped", "停止重新分析"),
            label("inspection.decided", "Unit decided", "人工判定"),
            label("inspection.reclassified", "Flaw reclassified", "更改缺陷类型"),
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
            label("pictures.thinned", "Pictures thinned", "清理图片"),
            label("plant.conflict", "Conflict with the plant", "与工厂服务器冲突"),
            label("profile.revised", "Limits revised", "修订限值"),
            label("sampling.switched", "Sampling switched", "转移抽样严格度"));

    private final Pages pages;
    private final AuditTrail audit;

    AuditPage(Pages pages, AuditTrail audit) {
        this.pages = pages;
        this.audit = audit;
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
                                .map(AuditPage::row))
                .with(
                        "actions",
                        LABELS.entrySet().stream()
                                .sorted(Map.Entry.comparingByKey())
                                .toList())
                .ok();
    }

    private static Row row(AuditEntry entry) {
        String link =
                switch (entry.action().replaceFirst("\\..*", "")) {
                    case "lot" -> Links.lot(entry.subject());
                    case "profile", "sampling" -> Links.model(entry.subject());
                    case "inspection" -> "/units/" + Addresses.encode(entry.subject());
                    default -> null;
                };
        return new Row(
                entry, LABELS.getOrDefault(entry.action(), Text.verbatim(entry.action())), detailOf(entry), link);
    }

    /** A lot's entries hold JSON: its counts when it was decided, or its fields before and after a change. */
    private static Text detailOf(AuditEntry entry) {
        if (DECISIONS.contains(entry.action())) {
            Counts counts = Json.read(entry.detail(), Counts.class);
            return Text.of(
                    "Inspected {0}, passed {1}, failed {2}",
                    "已检 {0}，合格 {1}，不合格 {2}", counts.inspected(), counts.passed(), counts.failed());
        }
        String detail = entry.action().equals("lot.changed")
                ? entry.detail().replaceAll("[{}\"]", "").replaceAll("[:,]", "$0 ")
                : entry.detail();
        return Text.verbatim(detail.replace(" -> ", " → "));
    }

    private static Map.Entry<String, Text> label(String action, String en, String zh) {
        return Map.entry(action, new Text(en, zh));
    }
}
